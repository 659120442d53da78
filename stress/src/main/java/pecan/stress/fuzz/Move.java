package pecan.stress.fuzz;

import java.util.ArrayList;
import java.util.List;
import pecan.protocols.octets.OctetReader;
import pecan.protocols.octets.OctetWriter;
import pecan.protocols.octets.Octets;

/** One step of an input for something that keeps state: an octet that says what to do, a length, and the data. */
record Move(int kind, Octets data) {
    /** Any octets are a list of moves: the last takes what is left. */
    static List<Move> listIn(Octets input) {
        List<Move> moves = new ArrayList<>();
        for (OctetReader in = input.reader(); in.remaining() >= 3; ) {
            moves.add(new Move(in.u8(), in.octets(Math.min(in.u16(), in.remaining()))));
        }
        return moves;
    }

    static Octets encode(Move... moves) {
        OctetWriter out = new OctetWriter();
        for (Move move : moves) {
            out.u8(move.kind).u16(move.data.length()).octets(move.data);
        }
        return out.toOctets();
    }

    /** Its data as a number, of up to two octets. */
    int number() {
        return (int) data.reader().unsigned(Math.min(2, data.length()));
    }
}
