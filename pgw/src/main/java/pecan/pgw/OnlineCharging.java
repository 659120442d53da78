package pecan.pgw;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pecan.protocols.diameter.Application;
import pecan.protocols.diameter.Result;
import pecan.protocols.diameter.gy.CreditAnswer;
import pecan.protocols.diameter.gy.CreditReAuthAnswer;
import pecan.protocols.diameter.gy.CreditReAuthRequest;
import pecan.protocols.diameter.gy.CreditRequest;
import pecan.runtime.admin.GatewayApi;
import pecan.runtime.config.ChargingConfig;
import pecan.runtime.config.Config;
import pecan.runtime.diameter.DiameterNode;
import pecan.runtime.diameter.DiameterSession;
import pecan.runtime.step.Step;
import pecan.userplane.counters.Snapshot;

/** The P-GW's sessions with the OCS, until each has been answered for the last time, and the bytes told in them. */
final class OnlineCharging {
    private final DiameterNode diameter;
    private final Config config;
    private final Map<String, GySession> sessions = new LinkedHashMap<>();
    private long unansweredBytes;
    private long answeredBytes;

    OnlineCharging(DiameterNode diameter, Config config) {
        this.diameter = diameter;
        this.config = config;
    }

    DiameterSession add(GySession session) {
        DiameterSession gy = diameter.newSession();
        sessions.put(gy.id(), session);
        return gy;
    }

    void remove(DiameterSession gy) {
        sessions.remove(gy.id());
    }

    int count() {
        return sessions.size();
    }

    boolean isIdle() {
        return sessions.isEmpty();
    }

    CreditReAuthAnswer reauthorise(@Nullable String id, CreditReAuthRequest request) {
        GySession session = sessions.get(id);
        return session == null
                ? new CreditReAuthAnswer(Result.UNKNOWN_SESSION_ID)
                : session.reauthorise(request.ratingGroup());
    }

    boolean isReachable() {
        return diameter.hasServer(Application.GY);
    }

    boolean continuesWithoutOcs() {
        return config.charging().ocsDown() == ChargingConfig.OcsDown.CONTINUE;
    }

    Duration patience() {
        return config.diameter().timeout();
    }

    Step<CreditAnswer> deliver(CreditRequest request, DiameterSession gy) {
        long bytes = request.services().stream()
                .mapToLong(
                        service -> service.used() == null ? 0 : service.used().bytes())
                .sum();
        unansweredBytes += bytes;
        return diameter.deliverForAnswer(request, gy, () -> true).map(answer -> {
            unansweredBytes -= bytes;
            answeredBytes += bytes;
            return answer;
        });
    }

    GatewayApi.Credit state(Snapshot snapshot) {
        return new GatewayApi.Credit(
                diameter.sessionPrefix(),
                List.copyOf(sessions.keySet()),
                sessions.values().stream().mapToInt(GySession::ratingGroups).sum(),
                snapshot.onlineBytes(),
                snapshot.uncollectedOnlineBytes()
                        + sessions.values().stream()
                                .mapToLong(GySession::unreportedBytes)
                                .sum(),
                unansweredBytes,
                answeredBytes);
    }
}
