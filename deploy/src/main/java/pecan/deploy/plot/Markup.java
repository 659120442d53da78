package pecan.deploy.plot;

/** Text in SVG and HTML. */
public final class Markup {
    private Markup() {}

    /** For an element's content. XML has no way to write most control characters. */
    public static String escape(String words) {
        return words.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replaceAll("\\p{Cntrl}", " ");
    }
}
