package pecan.runtime.config;

import pecan.protocols.text.Literal;

/** Matches the IMEISVs of one device, or of one model. */
public record DevicePattern(String digits) implements Literal {
    public static DevicePattern parse(String text) {
        if (!text.matches("\\d{8}|\\d{14,16}")) {
            throw new IllegalArgumentException(
                    "expected a type allocation code (8 digits), an IMEI (14 or 15) or an IMEISV (16)");
        }
        return new DevicePattern(text);
    }

    /** @param device an IMEISV's digits, or an IMEI's first fourteen */
    public boolean matches(String device) {
        // An IMEI's fifteenth digit is a check digit, which is never sent.
        return device.startsWith(digits.length() == 15 ? digits.substring(0, 14) : digits);
    }

    @Override
    public String toString() {
        return digits;
    }
}
