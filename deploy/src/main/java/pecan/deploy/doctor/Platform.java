package pecan.deploy.doctor;

/** Cures differ between Linux and macOS. */
final class Platform {
    private Platform() {}

    static boolean isMac() {
        return System.getProperty("os.name", "").startsWith("Mac");
    }
}
