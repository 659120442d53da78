package pecan.runtime.document;

/** Where a value was written. Lines count from 1; a source without lines, such as a setting, has line 0. */
public record Origin(String source, int line) {
    public static Origin of(String source) {
        return new Origin(source, 0);
    }

    @Override
    public String toString() {
        return line == 0 ? source : source + ":" + line;
    }
}
