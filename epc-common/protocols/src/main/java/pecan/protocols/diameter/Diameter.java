package pecan.protocols.diameter;

import static pecan.protocols.diameter.BaseAvps.DESTINATION_REALM;
import static pecan.protocols.diameter.BaseAvps.FAILED_AVP;
import static pecan.protocols.diameter.BaseAvps.ORIGIN_HOST;
import static pecan.protocols.diameter.BaseAvps.ORIGIN_REALM;
import static pecan.protocols.diameter.BaseAvps.PROXY_INFO;
import static pecan.protocols.diameter.BaseAvps.RESULT;
import static pecan.protocols.diameter.BaseAvps.SESSION_ID;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pecan.protocols.diameter.base.CapabilitiesExchangeRequest;
import pecan.protocols.diameter.base.DeviceWatchdogRequest;
import pecan.protocols.diameter.base.DisconnectPeerRequest;
import pecan.protocols.diameter.cx.LocationInfoRequest;
import pecan.protocols.diameter.cx.MultimediaAuthRequest;
import pecan.protocols.diameter.cx.ServerAssignmentRequest;
import pecan.protocols.diameter.cx.UserAuthorizationRequest;
import pecan.protocols.diameter.gx.CreditControlRequest;
import pecan.protocols.diameter.gx.ReAuthRequest;
import pecan.protocols.diameter.gy.CreditReAuthRequest;
import pecan.protocols.diameter.gy.CreditRequest;
import pecan.protocols.diameter.rf.AccountingRequest;
import pecan.protocols.diameter.rx.AaRequest;
import pecan.protocols.diameter.rx.AbortSessionRequest;
import pecan.protocols.diameter.rx.MediaReAuthRequest;
import pecan.protocols.diameter.rx.SessionTerminationRequest;
import pecan.protocols.diameter.s13.MeIdentityCheckRequest;
import pecan.protocols.diameter.s6a.AuthenticationInformationRequest;
import pecan.protocols.diameter.s6a.CancelLocationRequest;
import pecan.protocols.diameter.s6a.DeleteSubscriberDataRequest;
import pecan.protocols.diameter.s6a.InsertSubscriberDataRequest;
import pecan.protocols.diameter.s6a.PurgeUeRequest;
import pecan.protocols.diameter.s6a.ResetRequest;
import pecan.protocols.diameter.s6a.UpdateLocationRequest;

/** Turns typed messages into PDUs, and back. Whatever reads throws {@link DiameterException} for a faulty message. */
public final class Diameter {
    private static final List<Command<?>> COMMANDS = List.of(
            CapabilitiesExchangeRequest.COMMAND,
            DeviceWatchdogRequest.COMMAND,
            DisconnectPeerRequest.COMMAND,
            AuthenticationInformationRequest.COMMAND,
            UpdateLocationRequest.COMMAND,
            CancelLocationRequest.COMMAND,
            PurgeUeRequest.COMMAND,
            ResetRequest.COMMAND,
            MeIdentityCheckRequest.COMMAND,
            AccountingRequest.COMMAND,
            CreditRequest.COMMAND,
            CreditReAuthRequest.COMMAND,
            InsertSubscriberDataRequest.COMMAND,
            DeleteSubscriberDataRequest.COMMAND,
            ReAuthRequest.COMMAND,
            CreditControlRequest.COMMAND,
            AaRequest.COMMAND,
            MediaReAuthRequest.COMMAND,
            AbortSessionRequest.COMMAND,
            SessionTerminationRequest.COMMAND,
            UserAuthorizationRequest.COMMAND,
            ServerAssignmentRequest.COMMAND,
            LocationInfoRequest.COMMAND,
            MultimediaAuthRequest.COMMAND);

    private Diameter() {}

    /** The names of the messages that have records. Applications that share a command share its names. */
    public static List<String> names() {
        return COMMANDS.stream()
                .flatMap(command ->
                        Stream.of(DiameterPdu.name(command.code(), true), DiameterPdu.name(command.code(), false)))
                .distinct()
                .toList();
    }

    /** Whether this message's command has records. */
    public static boolean models(DiameterPdu pdu) {
        return find(pdu) != null;
    }

    public static DiameterPdu request(DiameterRequest<?> request, Envelope envelope, int hopByHop, int endToEnd) {
        Command<?> command = request.command();
        Application application = command.application();
        List<Avp> avps = new ArrayList<>();
        Envelope.LAYOUT.write(envelope, avps);
        application.addConstants(avps);
        command.request().write(request, avps);
        int flags = DiameterPdu.REQUEST | (application == Application.BASE ? 0 : DiameterPdu.PROXIABLE);
        return new DiameterPdu(flags, command.code(), application.id(), hopByHop, endToEnd, avps);
    }

    public static DiameterPdu answer(
            DiameterPdu request, DiameterAnswer answer, String originHost, String originRealm) {
        Command<?> command = find(request);
        if (command == null || !command.answer().type().isInstance(answer)) {
            throw new IllegalArgumentException(
                    answer.getClass().getSimpleName() + " does not answer " + request.name());
        }
        List<Avp> body = new ArrayList<>();
        command.answer().write(answer, body);
        return reply(request, answer.result(), body, originHost, originRealm);
    }

    /** An answer that holds only a result, to any request. */
    public static DiameterPdu error(DiameterPdu request, Result result, String originHost, String originRealm) {
        List<Avp> body = new ArrayList<>();
        RESULT.write(result, body);
        return reply(request, result, body, originHost, originRealm);
    }

    /** The answer to a request that could not be read, with its Failed-AVP. */
    public static DiameterPdu error(
            DiameterPdu request, DiameterException fault, String originHost, String originRealm) {
        List<Avp> body = new ArrayList<>();
        RESULT.write(fault.result(), body);
        fault.failedAvp().ifPresent(avp -> body.add(FAILED_AVP.avp(List.of(avp))));
        return reply(request, fault.result(), body, originHost, originRealm);
    }

    /** RFC 6733 §6.2: an answer repeats its request's identifiers, P bit, Session-Id and Proxy-Info. */
    static DiameterPdu reply(
            DiameterPdu request, Result result, List<Avp> body, String originHost, String originRealm) {
        List<Avp> avps = new ArrayList<>();
        SESSION_ID.first(request.avps()).ifPresent(avps::add);
        avps.add(ORIGIN_HOST.avp(originHost));
        avps.add(ORIGIN_REALM.avp(originRealm));
        Command<?> command = find(request);
        if (command != null && !result.isProtocolError()) {
            command.application().addConstants(avps);
            avps.addAll(command.echo().apply(request.avps()));
        }
        avps.addAll(body);
        for (Avp avp : request.avps()) {
            if (PROXY_INFO.matches(avp)) {
                avps.add(avp);
            }
        }
        int flags = (request.flags() & DiameterPdu.PROXIABLE) | (result.isProtocolError() ? DiameterPdu.ERROR : 0);
        return request.with(flags, avps);
    }

    public static DiameterRequest<?> decodeRequest(DiameterPdu pdu) {
        if (!pdu.isRequest() || pdu.isError()) {
            throw new DiameterException(Result.INVALID_HDR_BITS, pdu.name() + " lacks the flags of a request");
        }
        Command<?> command = command(pdu);
        KnownAvps.check(pdu.avps());
        ORIGIN_HOST.require(pdu.avps());
        ORIGIN_REALM.require(pdu.avps());
        if (command.application() != Application.BASE) {
            SESSION_ID.require(pdu.avps());
            DESTINATION_REALM.require(pdu.avps());
        }
        return command.request().read(pdu.avps());
    }

    /** An answer that reports a failure gives its result, whatever else it lacks. */
    public static <A extends DiameterAnswer> A decodeAnswer(DiameterPdu pdu, Class<A> type) {
        for (Command<?> command : COMMANDS) {
            // Some agents leave the application id out of the errors that they send.
            boolean fits = command.matches(pdu) || (pdu.isError() && pdu.command() == command.code());
            if (command.answer().type() == type && fits && !pdu.isRequest()) {
                return type.cast(command.readAnswer(pdu));
            }
        }
        throw new DiameterException(Result.COMMAND_UNSUPPORTED, pdu.name() + " in place of " + type.getSimpleName());
    }

    /** A request or an answer, for display. */
    public static DiameterMessage decode(DiameterPdu pdu) {
        return pdu.isRequest() ? decodeRequest(pdu) : command(pdu).readAnswer(pdu);
    }

    private static Command<?> command(DiameterPdu pdu) {
        Command<?> command = find(pdu);
        if (command == null) {
            throw new DiameterException(
                    Application.of(pdu.applicationId()).isPresent()
                            ? Result.COMMAND_UNSUPPORTED
                            : Result.APPLICATION_UNSUPPORTED,
                    pdu.name() + " of application " + Integer.toUnsignedString(pdu.applicationId()));
        }
        return command;
    }

    private static @Nullable Command<?> find(DiameterPdu pdu) {
        for (Command<?> command : COMMANDS) {
            if (command.matches(pdu)) {
                return command;
            }
        }
        return null;
    }
}
