package pecan.protocols.diameter;

import static pecan.protocols.diameter.BaseAvps.AUTH_APPLICATION_ID;
import static pecan.protocols.diameter.BaseAvps.AUTH_SESSION_STATE;
import static pecan.protocols.diameter.BaseAvps.VENDOR_SPECIFIC_APPLICATION_ID;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The Diameter applications of an EPC, and Cx for its IMS. */
public enum Application {
    BASE(0),
    S6A(16777251),
    S13(16777252),
    GX(16777238),
    RX(16777236),
    GY(4),
    RF(3),
    CX(16777216);

    private static final List<Application> ALL = List.of(values());
    private static final int NO_STATE_MAINTAINED = 1;

    private final int id;

    Application(int id) {
        this.id = id;
    }

    public static Optional<Application> of(int id) {
        for (Application application : ALL) {
            if (application.id == id) {
                return Optional.of(application);
            }
        }
        return Optional.empty();
    }

    public int id() {
        return id;
    }

    /** As the specifications write it. */
    public String title() {
        return this == S6A ? "S6a" : name().charAt(0) + name().substring(1).toLowerCase(Locale.ROOT);
    }

    /** Adds the AVPs that are the same in all of this application's messages. */
    void addConstants(List<Avp> avps) {
        switch (this) {
            case BASE -> {}
            case S6A, S13, CX -> {
                avps.add(VENDOR_SPECIFIC_APPLICATION_ID.avp(id));
                avps.add(AUTH_SESSION_STATE.avp(NO_STATE_MAINTAINED));
            }
            case GX, RX, GY -> avps.add(AUTH_APPLICATION_ID.avp(id));
            case RF -> avps.add(BaseAvps.ACCT_APPLICATION_ID.avp(id));
        }
    }
}
