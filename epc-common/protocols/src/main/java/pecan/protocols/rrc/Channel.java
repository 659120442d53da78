package pecan.protocols.rrc;

/** The logical channel that a message travels on. Each has its own set of messages, TS 36.331 §6.2.1. */
public enum Channel {
    BCCH_DL_SCH("lte-rrc.bcch.dl.sch"),
    PCCH("lte-rrc.pcch"),
    DL_CCCH("lte-rrc.dl.ccch"),
    DL_DCCH("lte-rrc.dl.dcch"),
    UL_CCCH("lte-rrc.ul.ccch"),
    UL_DCCH("lte-rrc.ul.dcch");

    private final String dissector;

    Channel(String dissector) {
        this.dissector = dissector;
    }

    /** The name of Wireshark's dissector for the channel. */
    public String dissector() {
        return dissector;
    }
}
