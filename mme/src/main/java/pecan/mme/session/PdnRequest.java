package pecan.mme.session;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pecan.mme.context.Refusal;
import pecan.mme.context.Services;
import pecan.mme.context.UeContext;
import pecan.mme.security.NasChannel;
import pecan.protocols.diameter.s6a.ApnConfiguration;
import pecan.protocols.diameter.s6a.ApnProfile;
import pecan.protocols.gtpc.BearerToCreate;
import pecan.protocols.gtpc.Cause;
import pecan.protocols.gtpc.CreateSessionRequest;
import pecan.protocols.gtpc.Fteid;
import pecan.protocols.gtpc.Indication;
import pecan.protocols.gtpc.InterfaceType;
import pecan.protocols.gtpc.Paa;
import pecan.protocols.gtpc.RatType;
import pecan.protocols.gtpc.SelectionMode;
import pecan.protocols.identity.Apn;
import pecan.protocols.identity.Ebi;
import pecan.protocols.identity.Teid;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.ip.Ipv6Address;
import pecan.protocols.ip.PdnType;
import pecan.protocols.ip.UeAddress;
import pecan.protocols.nas.esm.ActivateDefaultBearerRequest;
import pecan.protocols.nas.esm.EsmInformationRequest;
import pecan.protocols.nas.esm.EsmInformationResponse;
import pecan.protocols.nas.esm.PdnConnectivityRequest;
import pecan.protocols.nas.ie.EsmCause;
import pecan.protocols.nas.ie.PdnAddress;
import pecan.protocols.nas.ie.RequestType;
import pecan.protocols.octets.Octets;
import pecan.protocols.pco.Pco;
import pecan.runtime.document.Names;
import pecan.runtime.gtp.Rejection;
import pecan.runtime.step.Failure;
import pecan.runtime.step.Step;

/** A UE's request for a PDN connection, from its ESM message to the default bearer (TS 24.301 §6.5.1). */
public final class PdnRequest {
    /** An ESM Information Request is given up at the third expiry of T3489. */
    private static final int INFORMATION_SENDS = 3;

    private static final Map<Integer, EsmCause> GATEWAY_CAUSES = Map.of(
            Cause.MISSING_OR_UNKNOWN_APN.value(), EsmCause.MISSING_OR_UNKNOWN_APN,
            Cause.ALL_DYNAMIC_ADDRESSES_ARE_OCCUPIED.value(), EsmCause.INSUFFICIENT_RESOURCES,
            Cause.NO_RESOURCES_AVAILABLE.value(), EsmCause.INSUFFICIENT_RESOURCES,
            Cause.USER_AUTHENTICATION_FAILED.value(), EsmCause.USER_AUTHENTICATION_FAILED,
            Cause.UE_NOT_AUTHORISED_BY_OCS.value(), EsmCause.USER_AUTHENTICATION_FAILED,
            Cause.APN_ACCESS_DENIED.value(), EsmCause.SERVICE_OPTION_NOT_SUBSCRIBED,
            Cause.REMOTE_PEER_NOT_RESPONDING.value(), EsmCause.NETWORK_FAILURE,
            Cause.SYSTEM_FAILURE.value(), EsmCause.NETWORK_FAILURE);

    /** A connection that the gateways have created, and the message that offers it to the UE. */
    public record Offer(Pdn pdn, ActivateDefaultBearerRequest activation) {}

    private final UeContext ue;
    private final Services mme;
    private final PdnConnectivityRequest request;
    private @Nullable Apn apn;
    private @Nullable Octets pco;

    public PdnRequest(UeContext ue, PdnConnectivityRequest request) {
        this.ue = ue;
        this.request = request;
        mme = ue.mme();
        apn = request.apn();
        pco = request.pco();
    }

    /** Asks for the APN and the options that the UE held back until they could be ciphered, §6.6.1.2. */
    public Step<Void> fetchInformation() {
        if (!request.esmInformationTransfer()) {
            return Step.done();
        }
        Step<EsmInformationResponse> answer = ue.nas().inbox().next(EsmInformationResponse.class);
        return ue.nas()
                .request(
                        new EsmInformationRequest(Ebi.NONE, request.pti()),
                        answer,
                        mme.timers().t3489(),
                        INFORMATION_SENDS)
                .recover(
                        NasChannel.Unanswered.class,
                        silence -> Step.failed(new Refusal(EsmCause.ESM_INFORMATION_NOT_RECEIVED, silence.reason())))
                .thenDo(response -> {
                    apn = response.apn() != null ? response.apn() : apn;
                    pco = response.pco() != null ? response.pco() : pco;
                });
    }

    public Step<Offer> createSession() {
        checkRequest();
        ApnConfiguration subscribed = chooseApn();
        if (ue.sessions().pdn(subscribed.apn()).isPresent()) {
            throw new Refusal(
                    EsmCause.MULTIPLE_PDN_CONNECTIONS_NOT_ALLOWED,
                    "it is connected to " + subscribed.apn() + " already");
        }
        PdnType type = choosePdnType(subscribed);
        return mme.selection()
                .pgw(subscribed, mme.config().homeOf(ue.imsi()))
                .then(pgw -> new SessionCreation(ue)
                        .run(
                                ue.connection().tai(),
                                (sender, ebi) -> sessionRequest(subscribed, type, pgw, sender, ebi)))
                .onFailure(failure -> Step.failed(refusal(failure, type)))
                .map(this::offer);
    }

    private void checkRequest() {
        if (!request.pti().isAssigned()) {
            throw new Refusal(EsmCause.INVALID_PTI_VALUE, "its PDN Connectivity Request has no valid PTI");
        }
        if (request.requestType() != RequestType.INITIAL) {
            EsmCause cause = request.requestType() == RequestType.HANDOVER
                    ? EsmCause.PDN_CONNECTION_DOES_NOT_EXIST
                    : EsmCause.SERVICE_OPTION_NOT_SUPPORTED;
            throw new Refusal(cause, "the request type " + Names.of(request.requestType()) + " is not supported");
        }
        if (ue.hss().subscription().barsAllPacketServices()) {
            throw new Refusal(
                    EsmCause.OPERATOR_DETERMINED_BARRING,
                    "it is barred; \"epc subscribers set --barred=false\" lifts that");
        }
    }

    /** TS 23.401 §5.3.2.1 step 12. */
    private ApnConfiguration chooseApn() {
        ApnProfile profile = ue.hss().subscription().apns();
        if (apn != null) {
            Apn wanted = apn.networkIdentifier();
            Optional<ApnConfiguration> named = profile.configurationOf(wanted);
            if (named.isPresent()) {
                return named.get();
            }
            if (!mme.config().mme().apnFallback()) {
                String subscribed = profile.configurations().stream()
                        .map(configuration -> configuration.apn().name())
                        .collect(joining(", "));
                throw new Refusal(
                        EsmCause.MISSING_OR_UNKNOWN_APN,
                        "APN \"" + wanted + "\" is not subscribed (subscribed: " + subscribed + ")");
            }
        }
        return profile.configurations().stream()
                .filter(configuration -> configuration.contextId() == profile.defaultContextId())
                .findFirst()
                .orElseThrow(() -> new Refusal(EsmCause.MISSING_OR_UNKNOWN_APN, "its subscription has no default APN"));
    }

    /** TS 23.401 §5.3.1.1: the versions that are both asked for and subscribed. */
    private PdnType choosePdnType(ApnConfiguration subscribed) {
        PdnType type = request.pdnType().within(subscribed.pdnType());
        if (type == null) {
            throw new Refusal(
                    subscribed.pdnType() == PdnType.IPV4V6
                            ? EsmCause.UNKNOWN_PDN_TYPE
                            : onlyAllowed(subscribed.pdnType()),
                    "it asks for " + Names.of(request.pdnType()) + ", and has " + Names.of(subscribed.pdnType())
                            + " on " + subscribed.apn());
        }
        return type;
    }

    private static EsmCause onlyAllowed(PdnType type) {
        return type == PdnType.IPV4 ? EsmCause.IPV4_ONLY_ALLOWED : EsmCause.IPV6_ONLY_ALLOWED;
    }

    private CreateSessionRequest sessionRequest(
            ApnConfiguration subscribed, PdnType type, Ipv4Address pgw, Fteid sender, Ebi ebi) {
        UeAddress fixed = subscribed.staticAddress();
        UeAddress address = new UeAddress(
                type.hasIpv4() ? requireNonNullElse(fixed == null ? null : fixed.ipv4(), Ipv4Address.ANY) : null,
                type.hasIpv6() ? requireNonNullElse(fixed == null ? null : fixed.ipv6(), Ipv6Address.ANY) : null);
        return new CreateSessionRequest(
                ue.imsi(),
                ue.hss().subscription().msisdn(),
                ue.device().imeisv(),
                ue.location(),
                mme.plmn(),
                RatType.EUTRAN,
                type == PdnType.IPV4V6 ? Indication.of(Indication.Flag.DAF) : Indication.NONE,
                sender,
                new Fteid(InterfaceType.S5C_PGW, pgw, Teid.ZERO),
                mme.apnForGateways(subscribed.apn(), ue.imsi()),
                SelectionMode.VERIFIED,
                type,
                Paa.of(address),
                subscribed.ambr(),
                pco,
                List.of(new BearerToCreate(ebi, subscribed.qos())),
                mme.gtp().restartCounter());
    }

    /** TS 29.274 Annex C. */
    private static Refusal refusal(Failure failure, PdnType asked) {
        if (failure instanceof Refusal refusal) {
            return refusal;
        }
        if (Rejection.causeOf(failure).is(Cause.PREFERRED_PDN_TYPE_NOT_SUPPORTED)) {
            return new Refusal(onlyAllowed(asked == PdnType.IPV6 ? PdnType.IPV4 : PdnType.IPV6), failure.reason());
        }
        return new Refusal(
                GATEWAY_CAUSES.getOrDefault(Rejection.causeOf(failure).value(), EsmCause.REJECTED_BY_GATEWAY),
                failure.reason());
    }

    private Offer offer(SessionCreation.Created created) {
        Pdn pdn = created.pdn();
        Bearer bearer = pdn.defaultBearer();
        Octets options = created.response().pco();
        boolean fitsNas = options != null && !options.isEmpty() && options.length() <= Pco.MOST_OCTETS;
        EsmCause narrowed = pdn.address().type() == request.pdnType()
                ? null
                : created.response().cause().is(Cause.NEW_PDN_TYPE_DUE_TO_SINGLE_ADDRESS_BEARER_ONLY)
                        ? EsmCause.SINGLE_ADDRESS_BEARERS_ONLY_ALLOWED
                        : onlyAllowed(pdn.address().type());
        return new Offer(
                pdn,
                new ActivateDefaultBearerRequest(
                        bearer.ebi(),
                        request.pti(),
                        bearer.qos().qci(),
                        pdn.apn(),
                        PdnAddress.of(pdn.address()),
                        pdn.ambr(),
                        narrowed,
                        fitsNas ? options : null));
    }
}
