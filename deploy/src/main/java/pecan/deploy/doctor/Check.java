package pecan.deploy.doctor;

import org.jspecify.annotations.Nullable;

/**
 * One thing that was looked at.
 *
 * @param name stays the same from release to release, for scripts
 */
public record Check(
        String name,
        Status status,
        String finding,
        @Nullable String cure) {
    public enum Status {
        OK,
        /** Something optional is missing. */
        NOTE,
        /** It would stop {@code epc up}. */
        PROBLEM
    }

    static Check ok(String name, String finding) {
        return new Check(name, Status.OK, finding, null);
    }

    static Check note(String name, String finding, String cure) {
        return new Check(name, Status.NOTE, finding, cure);
    }

    static Check problem(String name, String finding, String cure) {
        return new Check(name, Status.PROBLEM, finding, cure);
    }

    /** Something is missing, which is a problem only if the core needs it. */
    static Check missing(String name, boolean needed, String finding, String cure) {
        return needed ? problem(name, finding, cure) : note(name, finding, cure);
    }
}
