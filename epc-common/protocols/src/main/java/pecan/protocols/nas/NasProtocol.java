package pecan.protocols.nas;

/** The two protocols of NAS for EPS, with their discriminators (TS 24.007 §11.2.3.1.1). */
public enum NasProtocol {
    EMM(7),
    ESM(2);

    private final int discriminator;

    NasProtocol(int discriminator) {
        this.discriminator = discriminator;
    }

    int discriminator() {
        return discriminator;
    }
}
