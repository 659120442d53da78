package pecan.protocols.diameter;

import static pecan.protocols.diameter.AvpCode.ietf;
import static pecan.protocols.diameter.Field.optional;
import static pecan.protocols.diameter.Field.required;

import java.util.List;

/** The AVPs of RFC 6733 §4.5 that several messages share. */
public final class BaseAvps {
    public static final AvpType<Integer> AUTH_APPLICATION_ID =
            ietf("Auth-Application-Id", 258).number();
    public static final AvpType<Integer> ACCT_APPLICATION_ID =
            ietf("Acct-Application-Id", 259).number();
    public static final AvpType<String> USER_NAME = ietf("User-Name", 1).text();
    public static final AvpType<Integer> VENDOR_ID = ietf("Vendor-Id", 266).number();
    public static final AvpType<Integer> ORIGIN_STATE_ID =
            ietf("Origin-State-Id", 278).number();
    public static final Avp AUTHORIZE_ONLY =
            ietf("Re-Auth-Request-Type", 285).number().avp(0);

    /** The id of an authorisation application, which we name as one of 3GPP's. */
    public static final AvpType<Integer> VENDOR_SPECIFIC_APPLICATION_ID = ietf("Vendor-Specific-Application-Id", 260)
            .grouped(optional(AUTH_APPLICATION_ID).behind(VENDOR_ID.avp(AvpCode.VENDOR_3GPP)));

    static final AvpType<String> SESSION_ID = ietf("Session-Id", 263).text();
    static final AvpType<String> ORIGIN_HOST = ietf("Origin-Host", 264).text();
    static final AvpType<Integer> AUTH_SESSION_STATE =
            ietf("Auth-Session-State", 277).number();
    static final AvpType<List<Avp>> FAILED_AVP = ietf("Failed-AVP", 279).grouped();
    static final AvpType<String> DESTINATION_REALM =
            ietf("Destination-Realm", 283).text();
    static final AvpType<List<Avp>> PROXY_INFO = ietf("Proxy-Info", 284).grouped();
    static final AvpType<String> DESTINATION_HOST =
            ietf("Destination-Host", 293).text();
    static final AvpType<String> ORIGIN_REALM = ietf("Origin-Realm", 296).text();

    private static final Field<Result> RESULT_CODE =
            required(ietf("Result-Code", 268).number().map(code -> new Result(0, code), Result::code));
    private static final Field<Result> EXPERIMENTAL_RESULT = optional(ietf("Experimental-Result", 297)
            .grouped(Layout.of(
                    Result.class,
                    required(VENDOR_ID),
                    required(ietf("Experimental-Result-Code", 298).number()))));

    /** Result-Code or Experimental-Result: every answer has one of them. */
    public static final Field<Result> RESULT = new Field<>(
            avps -> {
                Result experimental = EXPERIMENTAL_RESULT.read(avps);
                return experimental != null ? experimental : RESULT_CODE.read(avps);
            },
            (result, avps) -> (result.vendor() == 0 ? RESULT_CODE : EXPERIMENTAL_RESULT).write(result, avps));

    private BaseAvps() {}
}
