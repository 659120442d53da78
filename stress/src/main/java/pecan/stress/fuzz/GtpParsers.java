package pecan.stress.fuzz;

import java.util.List;
import pecan.protocols.gtpc.Fteid;
import pecan.protocols.gtpc.Gtpc;
import pecan.protocols.gtpc.GtpcException;
import pecan.protocols.gtpc.GtpcPdu;
import pecan.protocols.gtpprime.DataRecordTransferRequest;
import pecan.protocols.gtpprime.DataRecordTransferResponse;
import pecan.protocols.gtpprime.GtpPrimePdu;
import pecan.protocols.gtpu.Gtpu;
import pecan.protocols.gtpu.GtpuMessage;
import pecan.protocols.gtpu.GtpuPdu;
import pecan.protocols.identity.Teid;
import pecan.protocols.octets.MalformedException;
import pecan.protocols.octets.OctetWriter;
import pecan.protocols.octets.Octets;

/** GTPv2-C, GTP-U and GTP'. */
final class GtpParsers {
    private GtpParsers() {}

    static List<Parser> all() {
        return List.of(
                new Parser("gtpv2", GtpParsers::control),
                new Parser("gtpv2-body", GtpParsers::controlBody),
                new Parser("gtpu", GtpParsers::user),
                new Parser("gtpprime", GtpParsers::prime),
                Parser.view("gtpv2"),
                Parser.view("gtpu"),
                Parser.view("gtpprime"));
    }

    /** With the header's length put right, so that a change of an IE's length gets past it. */
    private static Object controlBody(Octets octets) {
        if (octets.length() < 8 || octets.get(0) >> 5 != 2) {
            throw new MalformedException("no GTPv2 header");
        }
        return control(
                new OctetWriter().octets(octets).set(2, 2, octets.length() - 4).toOctets());
    }

    private static Object control(Octets octets) {
        GtpcPdu pdu;
        try {
            pdu = GtpcPdu.decode(octets);
        } catch (GtpcException e) {
            e.reply().ifPresent(reply -> Parser.roundTrip(reply, GtpcPdu::encode, GtpcPdu::decode));
            throw e;
        }
        Parser.requireSame(octets, pdu.encode());
        Teid sender = pdu.sender().map(Fteid::teid).orElse(Teid.ZERO);
        try {
            return List.of(
                    pdu.recovery(),
                    Parser.roundTrip(
                            Gtpc.decode(pdu),
                            message -> Gtpc.encode(message, sender, 1).encode(),
                            again -> Gtpc.decode(GtpcPdu.decode(again))));
        } catch (GtpcException e) {
            if (pdu.expectsReply()) {
                Parser.roundTrip(Gtpc.rejection(pdu, e.cause(), sender), GtpcPdu::encode, GtpcPdu::decode);
            }
            throw e;
        }
    }

    private static Object user(Octets octets) {
        GtpuPdu pdu = GtpuPdu.decode(octets);
        Parser.requireSame(octets, pdu.encode());
        return Parser.roundTrip(Gtpu.decode(pdu), GtpuMessage::encode, again -> Gtpu.decode(GtpuPdu.decode(again)));
    }

    private static Object prime(Octets octets) {
        GtpPrimePdu pdu = GtpPrimePdu.decode(octets);
        Parser.requireSame(octets, pdu.encode());
        GtpPrimePdu response = pdu.pathResponse(1);
        if (response != null) {
            return Parser.roundTrip(response.inVersionOf(pdu), GtpPrimePdu::encode, GtpPrimePdu::decode);
        }
        return pdu.type() == DataRecordTransferRequest.TYPE && DataRecordTransferRequest.isPlainSending(pdu)
                ? DataRecordTransferRequest.of(pdu)
                : DataRecordTransferResponse.of(pdu);
    }
}
