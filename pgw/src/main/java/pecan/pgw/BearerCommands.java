package pecan.pgw;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pecan.protocols.diameter.gx.CreditControlRequest;
import pecan.protocols.diameter.gx.EventTrigger;
import pecan.protocols.diameter.gx.ResourceRequest;
import pecan.protocols.diameter.gx.RuleDefinition;
import pecan.protocols.diameter.gx.RuleQos;
import pecan.protocols.gtpc.BearerResourceCommand;
import pecan.protocols.gtpc.Cause;
import pecan.protocols.gtpc.DeleteBearerCommand;
import pecan.protocols.gtpc.GtpcCommand;
import pecan.protocols.gtpc.ModifyBearerCommand;
import pecan.protocols.nas.ie.Pti;
import pecan.protocols.octets.Octets;
import pecan.protocols.qos.BearerQos;
import pecan.protocols.qos.FlowQos;
import pecan.protocols.qos.Tft;
import pecan.protocols.qos.TftException;
import pecan.runtime.gtp.Exchange;
import pecan.runtime.gtp.Rejection;
import pecan.runtime.step.Step;

/** What an MME or a UE may ask the P-GW to start. A step that fails is answered with a failure indication. */
final class BearerCommands {
    private final Session session;
    private final BearerBinding binding;
    private final Exchange exchange;

    BearerCommands(Session session, Exchange exchange) {
        this.session = session;
        this.exchange = exchange;
        binding = session.binding();
    }

    Step<Void> serve(GtpcCommand command) {
        return switch (command) {
            case BearerResourceCommand request -> binding.inTurn(() -> allocate(request));
            case ModifyBearerCommand change -> binding.inTurn(() -> resubscribe(change));
            case DeleteBearerCommand release -> release(release);
        };
    }

    /** TS 23.401 §5.4.5. */
    private Step<Void> allocate(BearerResourceCommand command) {
        return session.gx()
                .ask(CreditControlRequest.update(0).withResources(resources(command)))
                .then(decision -> {
                    List<String> installed = decision.install().dynamic().stream()
                            .map(RuleDefinition::name)
                            .toList();
                    List<String> rules = Stream.concat(decision.remove().stream(), installed.stream())
                            .toList();
                    Trigger trigger = new Trigger(exchange, command.pti(), rules, List.of());
                    return binding.settle(trigger).then(() -> {
                        if (!trigger.isTaken()
                                && installed.stream()
                                        .anyMatch(name -> session.policy().rule(name) == null)) {
                            throw new Rejection(Cause.NO_RESOURCES_AVAILABLE, "its rule has failed");
                        }
                        return trigger.isTaken() ? Step.done() : confirm(command.pti());
                    });
                });
    }

    /** TS 23.401 §5.4.2.2. What the PCRF does not decide is as subscribed. */
    private Step<Void> resubscribe(ModifyBearerCommand command) {
        BearerQos qos = command.bearer().qos();
        CreditControlRequest request = CreditControlRequest.update(0)
                .withSubscribed(command.ambr(), qos)
                .withEvent(EventTrigger.QOS_CHANGE);
        return session.gx()
                .ask(qos == null ? request : request.withEvent(EventTrigger.DEFAULT_EPS_BEARER_QOS_CHANGE))
                .then(decision -> {
                    Trigger trigger = new Trigger(
                            exchange,
                            null,
                            List.of(),
                            List.of(session.defaultBearer().ebi()));
                    return binding.settle(trigger).then(() -> trigger.isTaken() ? Step.done() : confirm(null));
                });
    }

    /** TS 23.401 §5.4.4.2. */
    private Step<Void> release(DeleteBearerCommand command) {
        List<Bearer> named = session.bearers().stream()
                .skip(1)
                .filter(bearer -> command.ebis().contains(bearer.ebi()))
                .toList();
        if (named.isEmpty()) {
            throw new Rejection(Cause.CONTEXT_NOT_FOUND, "it has no such dedicated bearer");
        }
        return binding.lose(named, new Trigger(exchange, null, List.of(), command.ebis()));
    }

    /** A command that changes no bearer is answered with an update that changes nothing. */
    private Step<Void> confirm(@Nullable Pti pti) {
        Trigger trigger = new Trigger(
                exchange, pti, List.of(), List.of(session.defaultBearer().ebi()));
        return new BearerRequests(session, trigger)
                .updateDefault(null, session.policy().ambr())
                .onFailure(failure -> Step.done());
    }

    /** TS 29.212 §4.5.1, and Annex B.3.3.4 for the mapping from the traffic aggregate description. */
    private ResourceRequest resources(BearerResourceCommand command) {
        Tft tad = read(command.tad());
        Bearer bearer = command.ebi() == null ? null : session.bearer(command.ebi());
        FlowQos asked = command.qos();
        RuleQos qos = asked == null
                ? null
                : new RuleQos(asked.qci(), null, asked.qci().isGuaranteed() ? asked.guaranteed() : null, null);
        Stream<ResourceRequest.Filter> named =
                tad.ids().stream().map(id -> ResourceRequest.Filter.named(pcrfId(bearer, id)));
        Stream<ResourceRequest.Filter> described = tad.filters().stream()
                .map(filter -> ResourceRequest.Filter.of(
                        tad.operation() == Tft.Operation.REPLACE ? pcrfId(bearer, filter.id()) : null,
                        filter.precedence(),
                        filter.flow()));
        ResourceRequest.Operation operation = switch (tad.operation()) {
            case CREATE, ADD -> ResourceRequest.Operation.ADDITION;
            case REPLACE, NONE -> ResourceRequest.Operation.MODIFICATION;
            case DELETE_FILTERS -> ResourceRequest.Operation.DELETION;
            case IGNORE, DELETE ->
                throw new Rejection(Cause.SEMANTIC_ERROR_IN_TAD, "a UE may not ask for that operation");
        };
        return new ResourceRequest(operation, Stream.concat(named, described).toList(), qos);
    }

    /** A UE may change only the filters that it has asked for. */
    private static Octets pcrfId(@Nullable Bearer bearer, int id) {
        return Stream.ofNullable(bearer)
                .flatMap(own -> own.filters().stream()
                        .filter(filter -> filter.id() == id)
                        .flatMap(filter -> own.rules().stream()
                                .flatMap(rule ->
                                        Stream.ofNullable(rule.filterIds().get(filter.flow())))))
                .findFirst()
                .orElseThrow(() -> new Rejection(Cause.SERVICE_DENIED, "packet filter " + id + " is not the UE's own"));
    }

    private static Tft read(Octets tad) {
        try {
            return Tft.decode(tad);
        } catch (TftException e) {
            Cause cause = switch (e.cause()) {
                case TftException.SEMANTIC_IN_OPERATION -> Cause.SEMANTIC_ERROR_IN_TAD;
                case TftException.SEMANTIC_IN_FILTER -> Cause.SEMANTIC_ERROR_IN_PACKET_FILTER;
                case TftException.SYNTACTICAL_IN_FILTER -> Cause.SYNTACTIC_ERROR_IN_PACKET_FILTER;
                default -> Cause.SYNTACTIC_ERROR_IN_TAD;
            };
            throw new Rejection(cause, String.valueOf(e.getMessage()));
        }
    }
}
