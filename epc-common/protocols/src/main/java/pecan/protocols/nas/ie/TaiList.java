package pecan.protocols.nas.ie;

import java.util.ArrayList;
import java.util.List;
import pecan.protocols.identity.Plmn;
import pecan.protocols.identity.Tai;
import pecan.protocols.nas.layout.Coding;
import pecan.protocols.octets.MalformedException;
import pecan.protocols.octets.OctetReader;
import pecan.protocols.octets.OctetWriter;
import pecan.protocols.octets.Octets;

/** Tracking area identity list, TS 24.301 §9.9.3.33. */
public final class TaiList {
    public static final int MOST_TAIS = 16;
    public static final Coding<List<Tai>> CODING = new Coding<>(TaiList::read, TaiList::write);

    private static final int TACS_OF_ONE_PLMN = 0;
    private static final int CONSECUTIVE_TACS = 1;
    private static final int WHOLE_TAIS = 2;

    private TaiList() {}

    /** A UE keeps the first sixteen and ignores the rest. */
    private static List<Tai> read(OctetReader in) {
        List<Tai> tais = new ArrayList<>();
        do {
            int head = in.u8();
            int type = (head >> 5) & 3;
            if (type > WHOLE_TAIS) {
                throw new MalformedException("type of list " + type + " is reserved");
            }
            int count = Math.min((head & 0x1f) + 1, MOST_TAIS - tais.size());
            Tai first = Tai.read(in);
            tais.add(first);
            for (int i = 1; i < count; i++) {
                tais.add(
                        switch (type) {
                            case TACS_OF_ONE_PLMN -> new Tai(first.plmn(), in.u16());
                            case CONSECUTIVE_TACS -> new Tai(first.plmn(), (first.tac() + i) & 0xffff);
                            default -> Tai.read(in);
                        });
            }
        } while (in.hasMore() && tais.size() < MOST_TAIS);
        return List.copyOf(tais);
    }

    /** A partial list for each run of TAIs in one PLMN. */
    private static Octets write(List<Tai> tais) {
        if (tais.isEmpty() || tais.size() > MOST_TAIS) {
            throw new IllegalArgumentException("expected 1 to " + MOST_TAIS + " tracking areas, not " + tais.size());
        }
        OctetWriter out = new OctetWriter();
        int start = 0;
        while (start < tais.size()) {
            Plmn plmn = tais.get(start).plmn();
            int end = start + 1;
            while (end < tais.size() && tais.get(end).plmn().equals(plmn)) {
                end++;
            }
            out.u8(TACS_OF_ONE_PLMN << 5 | (end - start - 1)).octets(plmn.encode());
            for (Tai tai : tais.subList(start, end)) {
                out.u16(tai.tac());
            }
            start = end;
        }
        return out.toOctets();
    }
}
