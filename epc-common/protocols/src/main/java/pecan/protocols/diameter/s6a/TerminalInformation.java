package pecan.protocols.diameter.s6a;

import static pecan.protocols.diameter.AvpCode.tgpp;
import static pecan.protocols.diameter.Field.optional;

import org.jspecify.annotations.Nullable;
import pecan.protocols.diameter.AvpType;
import pecan.protocols.diameter.Layout;
import pecan.protocols.identity.Imeisv;

/** TS 29.272 §7.3.3. The IMEI may come with its check digit. */
record TerminalInformation(@Nullable String imei, @Nullable String softwareVersion) {
    private static final int IMEI_DIGITS = 14;

    /** Absent unless both parts are there. */
    static final AvpType<Imeisv> AVP = tgpp("Terminal-Information", 1401)
            .grouped(Layout.of(
                    TerminalInformation.class,
                    optional(tgpp("IMEI", 1402).text()),
                    optional(tgpp("Software-Version", 1403).text())))
            .map(
                    TerminalInformation::imeisv,
                    imeisv -> new TerminalInformation(imeisv.imei(), imeisv.softwareVersion()));

    private @Nullable Imeisv imeisv() {
        return imei == null || softwareVersion == null
                ? null
                : new Imeisv(imei.substring(0, Math.min(IMEI_DIGITS, imei.length())) + softwareVersion);
    }
}
