package pecan.deploy.decode;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Ebi;
import pecan.protocols.nas.Nas;
import pecan.protocols.nas.NasHeader;
import pecan.protocols.nas.NasIe;
import pecan.protocols.nas.NasMessageType;
import pecan.protocols.nas.NasPdu;
import pecan.protocols.nas.NasProtocol;
import pecan.protocols.nas.PlainPdu;
import pecan.protocols.nas.SecuredPdu;
import pecan.protocols.nas.SecurityHeaderType;
import pecan.protocols.nas.ServiceRequest;
import pecan.protocols.nas.emm.EmmLayouts;
import pecan.protocols.nas.esm.EsmLayouts;
import pecan.protocols.nas.ie.Ksi;
import pecan.protocols.nas.layout.Layout;
import pecan.protocols.octets.MalformedException;
import pecan.protocols.octets.Octets;
import pecan.protocols.security.Direction;
import pecan.runtime.capture.NasSignals;
import pecan.runtime.document.Names;

/** Describes NAS, TS 24.301 §8 and §9. A protected message goes by the name of the plain one in it, if that is readable. */
final class NasView {
    private static final NameTable NAMES = new NameTable("nas-eps-ies");
    private static final String ESM_CONTAINER = "ESM message container";
    private static final String SECRET = "Ciphering key data";
    private static final Set<NasMessageType> MODELLED = Stream.concat(EmmLayouts.ALL.stream(), EsmLayouts.ALL.stream())
            .map(Layout::type)
            .collect(Collectors.toUnmodifiableSet());

    private record Header(
            NasProtocol protocol,
            int type,
            @Nullable Ebi ebi,
            @Nullable Integer pti) {}

    private record Security(SecurityHeaderType headerType, String mac, int sequence) {}

    private record ServiceRequestHeader(NasProtocol protocol, int securityHeaderType) {}

    private record ServiceRequestFields(Ksi ksi, int sequence, String shortMac) {}

    /** @param iei in hex, as the specification writes it; absent for a mandatory IE */
    private record IeView(@Nullable String iei, @Nullable String name, NasIe.Format format, String value) {}

    private NasView() {}

    static Description of(NasPdu pdu) {
        return switch (pdu) {
            case PlainPdu plain -> plain(plain);
            case SecuredPdu secured -> secured(secured);
            case ServiceRequest request -> serviceRequest(request);
        };
    }

    static Description carried(Octets message) {
        return Description.carried(message, octets -> of(NasPdu.decode(octets)));
    }

    private static Description plain(PlainPdu pdu) {
        NasHeader header = pdu.header();
        boolean isEsm = header.protocol() == NasProtocol.ESM;
        NasMessageType type = type(pdu);
        String unknown = (isEsm ? "EsmMessage" : "EmmMessage") + header.messageType();
        List<IeView> ies = type == null ? List.of() : ies(pdu, type);
        Description description = new Description(type == null ? unknown : NasSignals.name(type))
                .with(
                        "header",
                        new Header(
                                header.protocol(),
                                header.messageType(),
                                isEsm ? header.ebi() : null,
                                isEsm ? header.pti().value() : null))
                .with("ies", ies)
                .with("payload", pdu.opaque());
        if (type != null && MODELLED.contains(type)) {
            Direction direction = type.travels(Direction.UPLINK) ? Direction.UPLINK : Direction.DOWNLINK;
            description.withFields(() -> Nas.decode(pdu.encode(), direction));
        }
        ies.stream()
                .filter(ie -> ESM_CONTAINER.equals(ie.name()))
                .findFirst()
                .ifPresent(ie -> description.with("esm", Description.carried(Octets.parse(ie.value()), NasView::esm)));
        return description;
    }

    /** An ESM message carries no other, so the nesting ends here. */
    private static Description esm(Octets container) {
        if (NasPdu.decode(container) instanceof PlainPdu pdu && pdu.header().protocol() == NasProtocol.ESM) {
            return plain(pdu);
        }
        throw new MalformedException("the container holds no ESM message");
    }

    /** Detach Request has two forms, which differ in their mandatory IEs. */
    private static @Nullable NasMessageType type(PlainPdu pdu) {
        long mandatory =
                pdu.ies().stream().filter(ie -> ie.iei() == NasIe.NO_IEI).count();
        return Stream.of(NasMessageType.values())
                .filter(type -> type.protocol() == pdu.header().protocol()
                        && type.code() == pdu.header().messageType()
                        && type.framing().mandatoryCount() == mandatory)
                .findFirst()
                .orElse(null);
    }

    private static List<IeView> ies(PlainPdu pdu, NasMessageType type) {
        String message = Names.of(type);
        String[] mandatory = requireNonNullElse(NAMES.find(message), "").split(", ", -1);
        List<IeView> ies = new ArrayList<>();
        for (NasIe ie : pdu.ies()) {
            if (ie.iei() == NasIe.NO_IEI) {
                ies.add(new IeView(
                        null, mandatory[ies.size()], ie.format(), ie.value().toString()));
            } else {
                String iei = ie.format() == NasIe.Format.TV_HALF
                        ? "%x-".formatted(ie.iei() >> 4)
                        : "%02x".formatted(ie.iei());
                String own = NAMES.find(message + "." + iei);
                String name = own != null ? own : NAMES.find(Names.of(type.protocol()) + "." + iei);
                ies.add(new IeView(iei, name, ie.format(), Description.value(ie.value(), SECRET.equals(name))));
            }
        }
        return ies;
    }

    private static Description secured(SecuredPdu pdu) {
        Description description = new Description("SecurityProtectedNasMessage").with("payload", pdu.payload());
        boolean ciphered = pdu.headerType().isCiphered();
        try {
            if (NasPdu.decode(pdu.payload()) instanceof PlainPdu inner) {
                Description plain = plain(inner);
                // Nothing says which cipher was used. What reads without a fault is taken to have had the null one.
                if (!ciphered || (type(inner) != null && inner.opaque().isEmpty() && !plain.hasFieldsError())) {
                    description = plain;
                }
            }
        } catch (MalformedException e) {
            if (!ciphered) {
                description.withFieldsError(e);
            }
        }
        return description.with(
                "security", new Security(pdu.headerType(), "%08x".formatted(pdu.mac()), pdu.sequence()));
    }

    private static Description serviceRequest(ServiceRequest request) {
        return new Description(NasSignals.SERVICE_REQUEST)
                .with("header", new ServiceRequestHeader(NasProtocol.EMM, request.headerType()))
                .with("ies", List.of())
                .with("payload", request.surplus())
                .with(
                        "fields",
                        new ServiceRequestFields(
                                request.ksi(), request.sequence(), "%04x".formatted(request.shortMac())));
    }
}
