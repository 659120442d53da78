package pecan.stress.fuzz;

import java.util.List;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.nas.Nas;
import pecan.protocols.nas.NasPdu;
import pecan.protocols.nas.NasSecurityContext;
import pecan.protocols.nas.PlainPdu;
import pecan.protocols.nas.SecuredPdu;
import pecan.protocols.nas.ServiceRequest;
import pecan.protocols.nas.ie.Ksi;
import pecan.protocols.octets.Octets;
import pecan.protocols.pco.Ipcp;
import pecan.protocols.pco.Pco;
import pecan.protocols.pco.PcoContainer;
import pecan.protocols.qos.Tft;
import pecan.protocols.security.Ciphering;
import pecan.protocols.security.Direction;
import pecan.protocols.security.Integrity;
import pecan.protocols.security.Key;

/** NAS, its security envelope, PCO and TFT. */
final class NasParsers {
    private static final Key KASME = new Key(Octets.zeros(32));
    private static final List<Ipv4Address> DNS = List.of(Ipv4Address.parse("192.0.2.53"));

    private NasParsers() {}

    static List<Parser> all() {
        return List.of(
                new Parser("nas-up", octets -> nas(octets, Direction.UPLINK)),
                new Parser("nas-down", octets -> nas(octets, Direction.DOWNLINK)),
                Parser.view("nas-eps"),
                new Parser("pco", NasParsers::pco),
                new Parser("tft", NasParsers::tft));
    }

    private static Object nas(Octets octets, Direction direction) {
        NasPdu pdu = NasPdu.decode(octets, direction);
        Parser.requireSame(octets, pdu.encode());
        return switch (pdu) {
            case PlainPdu _ ->
                Parser.settles(Nas.decode(octets, direction), Nas::encode, again -> Nas.decode(again, direction));
            case SecuredPdu secured -> List.of(secured, receiver(direction).unprotect(secured));
            case ServiceRequest request -> List.of(request, receiver(direction).verify(request));
        };
    }

    /** With null integrity, so that what follows the check is reached. */
    private static NasSecurityContext receiver(Direction direction) {
        return new NasSecurityContext(KASME, new Ksi(0), Ciphering.EEA2, Integrity.EIA0, direction.opposite());
    }

    private static Object pco(Octets octets) {
        Pco pco = Pco.decode(octets);
        Parser.requireSame(octets, pco.encode());
        List<PcoContainer> answers = pco.ipcp().stream()
                .flatMap(request -> request.answers(DNS).stream())
                .map(Ipcp::container)
                .toList();
        Parser.roundTrip(Pco.of(answers).fitted(), Pco::encode, Pco::decode);
        return List.of(pco.dnsServers(), pco.pcscfs(), pco.mtu(), pco.pap(), pco.chap());
    }

    private static Object tft(Octets octets) {
        Tft tft = Tft.decode(octets);
        if (tft.fits()) {
            Parser.roundTrip(tft, Tft::encode, Tft::decode);
        }
        return tft.appliedToDedicated(tft.filters());
    }
}
