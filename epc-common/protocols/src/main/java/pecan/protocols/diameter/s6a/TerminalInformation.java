package pecan.protocols.diameter.s6a;

import static java.util.Objects.requireNonNullElse;
import static pecan.protocols.diameter.AvpCode.tgpp;
import static pecan.protocols.diameter.Field.optional;

import org.jspecify.annotations.Nullable;
import pecan.protocols.diameter.AvpType;
import pecan.protocols.diameter.Layout;
import pecan.protocols.identity.Imeisv;

/** TS 29.272 §7.3.3. The IMEI may come with its check digit. */
public record TerminalInformation(
        @Nullable String imei, @Nullable String softwareVersion) {
    private static final int IMEI_DIGITS = 14;

    public static final AvpType<TerminalInformation> GROUP = tgpp("Terminal-Information", 1401)
            .grouped(Layout.of(
                    TerminalInformation.class,
                    optional(tgpp("IMEI", 1402).text()),
                    optional(tgpp("Software-Version", 1403).text())));

    /** Absent unless both parts are there. */
    static final AvpType<Imeisv> AVP = GROUP.map(
            device -> device.imei == null || device.softwareVersion == null ? null : new Imeisv(device.digits()),
            TerminalInformation::of);

    public static TerminalInformation of(Imeisv imeisv) {
        return new TerminalInformation(imeisv.imei(), imeisv.softwareVersion());
    }

    /** As much of the IMEISV as it has, from the start. */
    public String digits() {
        return imei == null
                ? ""
                : imei.substring(0, Math.min(IMEI_DIGITS, imei.length())) + requireNonNullElse(softwareVersion, "");
    }
}
