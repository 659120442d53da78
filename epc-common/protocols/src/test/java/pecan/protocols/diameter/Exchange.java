package pecan.protocols.diameter;

import java.util.List;
import pecan.protocols.diameter.base.Capabilities;
import pecan.protocols.diameter.base.CapabilitiesExchangeRequest;
import pecan.protocols.diameter.base.DeviceWatchdogRequest;
import pecan.protocols.diameter.base.DisconnectPeerRequest;
import pecan.protocols.diameter.gx.CreditControlRequest;
import pecan.protocols.diameter.gx.Decision;
import pecan.protocols.diameter.gx.GxSamples;
import pecan.protocols.diameter.gx.ReAuthRequest;
import pecan.protocols.diameter.gx.ResourceRequest;
import pecan.protocols.diameter.gx.UsageReport;
import pecan.protocols.diameter.s6a.AuthenticationInformationRequest;
import pecan.protocols.diameter.s6a.CancelLocationRequest;
import pecan.protocols.diameter.s6a.DeleteSubscriberDataRequest;
import pecan.protocols.diameter.s6a.InsertSubscriberDataRequest;
import pecan.protocols.diameter.s6a.PurgeUeRequest;
import pecan.protocols.diameter.s6a.RequestedVectors;
import pecan.protocols.diameter.s6a.Resynchronisation;
import pecan.protocols.diameter.s6a.UpdateLocationRequest;
import pecan.protocols.gtpc.RandomRecords;
import pecan.protocols.gtpc.UserLocation;
import pecan.protocols.identity.Ecgi;
import pecan.protocols.identity.Tai;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.ip.PdnType;
import pecan.protocols.ip.UeAddress;
import pecan.protocols.qos.Arp;
import pecan.protocols.qos.BearerQos;
import pecan.protocols.qos.Qci;
import pecan.protocols.security.AuthVector;
import pecan.protocols.security.Key;

/** A random valid request and its answer, as records and as PDUs. */
record Exchange(DiameterRequest<?> request, DiameterPdu requestPdu, DiameterAnswer answer, DiameterPdu answerPdu) {
    static final Envelope ENVELOPE =
            new Envelope("mme.example;1;2", "mme.example", "example", "hss.example", "example");

    static final List<Class<? extends DiameterRequest<?>>> REQUESTS = List.of(
            CapabilitiesExchangeRequest.class,
            DeviceWatchdogRequest.class,
            DisconnectPeerRequest.class,
            AuthenticationInformationRequest.class,
            UpdateLocationRequest.class,
            CancelLocationRequest.class,
            PurgeUeRequest.class,
            InsertSubscriberDataRequest.class,
            DeleteSubscriberDataRequest.class,
            ReAuthRequest.class,
            CreditControlRequest.class);

    static Exchange of(Class<? extends DiameterRequest<?>> type, RandomRecords records) {
        DiameterRequest<?> request = records.next(type);
        DiameterAnswer answer = records.next(request.answerType());
        Envelope envelope =
                request.application() == Application.BASE ? new Envelope("mme.example", "example") : ENVELOPE;
        DiameterPdu pdu = Diameter.request(request, envelope, records.below(1 << 30), records.below(1 << 30));
        return new Exchange(request, pdu, answer, Diameter.answer(pdu, answer, "hss.example", "example"));
    }

    static RandomRecords records(long seed) {
        RandomRecords records = new RandomRecords(seed);
        return records.with(
                        Result.class,
                        () -> records.oneOf(List.of(
                                Result.SUCCESS, Result.UNABLE_TO_COMPLY, Result.ERROR_USER_UNKNOWN, Result.TOO_BUSY)))
                .with(PdnType.class, () -> records.oneOf(List.of(PdnType.IPV4, PdnType.IPV6, PdnType.IPV4V6)))
                .with(String.class, () -> "name" + records.below(100))
                .with(
                        UeAddress.class,
                        () -> UeAddress.parse(records.oneOf(List.of("10.45.0.2", "fd00:1::", "10.45.0.3+fd00:2::"))))
                .with(UserLocation.class, () -> new UserLocation(records.next(Tai.class), records.next(Ecgi.class)))
                .with(Decision.class, () -> records.oneOf(List.of(Decision.NONE, GxSamples.DECISION)))
                .with(ResourceRequest.class, () -> GxSamples.RESOURCES)
                .with(UsageReport.class, () -> GxSamples.USAGE)
                .with(BearerQos.class, () -> new BearerQos(new Qci(5 + records.below(5)), records.next(Arp.class)))
                .with(
                        AuthVector.class,
                        () -> new AuthVector(
                                records.octets(16),
                                new Key(records.octets(4 + records.below(13))),
                                records.octets(16),
                                new Key(records.octets(32))))
                .with(
                        RequestedVectors.class,
                        () -> new RequestedVectors(
                                1 + records.below(5),
                                records.below(2) == 0
                                        ? null
                                        : new Resynchronisation(records.octets(16), records.octets(14))))
                .with(
                        Capabilities.class,
                        () -> Capabilities.of(
                                records.next(Ipv4Address.class),
                                "Pecan",
                                records.below(1000),
                                List.of(Application.S6A, Application.GX)));
    }
}
