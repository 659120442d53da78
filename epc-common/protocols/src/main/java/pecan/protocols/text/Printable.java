package pecan.protocols.text;

/** Makes a peer's text safe to show, so that it cannot forge a log line or steer a terminal. */
public final class Printable {
    private Printable() {}

    public static String of(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]", "?");
    }
}
