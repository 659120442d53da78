package pecan.sim.audit;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import pecan.runtime.admin.Admin;
import pecan.runtime.admin.GatewayApi;
import pecan.runtime.admin.OcsApi;
import pecan.runtime.admin.OfcsApi;
import pecan.runtime.config.ChargingConfig;
import pecan.runtime.config.Deployment;
import pecan.runtime.config.Money;
import pecan.runtime.config.NodeKind;
import pecan.runtime.config.OcsOfcsConfig;
import pecan.runtime.step.Step;

/** Every byte that a gateway's bearers have forwarded since it started is in one record only and, if it needed credit, in one report to the OCS. A crash may lose the open records, those just closed, and one grant for each
 * rating group, and nothing more. */
final class ChargingAudit {
    /** The packet that crosses a limit still passes. */
    private static final int LARGEST_PACKET = 9000;

    /** What a gateway said of itself just before it was killed. */
    private record Crash(String gateway, GatewayApi.Charges charges) {}

    private final Deployment core;
    private final Admin admin;
    private final List<Crash> crashes = new ArrayList<>();
    private final Map<String, Map<String, GatewayApi.Credit>> crashedCredit = new LinkedHashMap<>();

    ChargingAudit(Deployment core, Admin admin) {
        this.core = core;
        this.admin = admin;
    }

    /** Notes what a gateway has forwarded, to compare with what outlasts it. */
    void beforeCrash(String name, GatewayApi.State gateway) {
        GatewayApi.Charges charges = gateway.charges();
        if (charges != null) {
            crashes.removeIf(earlier -> earlier.gateway().equals(name) && isSameRun(earlier.charges(), charges));
            crashes.add(new Crash(name, charges));
        }
        GatewayApi.Credit credit = gateway.credit();
        if (credit != null) {
            crashedCredit.computeIfAbsent(name, _ -> new LinkedHashMap<>()).put(credit.run(), credit);
        }
    }

    /** The OFCS is asked for just the records that a gateway knows it to have, so those under way count once. */
    Step<List<String>> findings(CoreState state) {
        if (!core.runs(NodeKind.OCS_OFCS.key())) {
            return Step.of(List.of());
        }
        Map<String, GatewayApi.State> gateways = new LinkedHashMap<>(state.sgws());
        gateways.putAll(state.pgws());
        List<String> findings = new ArrayList<>();
        return Step.inTurn(gateways.entrySet(), gateway -> {
                    GatewayApi.Charges charges = gateway.getValue().charges();
                    return charges == null
                            ? Step.done()
                            : stored(charges, charges.delivered().last()).thenDo(stored -> {
                                if (charges.forwardedBytes() != stored + charges.openBytes() + charges.spooledBytes()) {
                                    findings.add(gateway.getKey() + "'s bearers forwarded " + charges.forwardedBytes()
                                            + " bytes, but its records have " + stored + " at the OFCS, "
                                            + charges.spooledBytes() + " in its spool and " + charges.openBytes()
                                            + " open");
                                }
                            });
                })
                .then(() -> Step.inTurn(List.copyOf(crashes), crash -> checkRecords(crash, gateways, findings)))
                .then(() -> ocsState(state))
                .map(ocs -> {
                    state.pgws()
                            .forEach((name, pgw) -> findings.addAll(
                                    online(name, core.node(name).diameterHost(), requireNonNull(pgw.credit()), ocs)));
                    crashedCredit.forEach(
                            (name, runs) -> runs.values().forEach(credit -> checkDebits(name, credit, ocs, findings)));
                    return findings;
                });
    }

    /** A run's records end where those of the next begin. It is judged once its spool has been delivered. */
    private Step<Void> checkRecords(Crash crash, Map<String, GatewayApi.State> gateways, List<String> findings) {
        GatewayApi.Charges then = crash.charges();
        GatewayApi.Charges now = requireNonNull(gateways.get(crash.gateway())).charges();
        if (now == null || isSameRun(then, now)) {
            return Step.done();
        }
        long last = crashes.stream()
                        .dropWhile(other -> !other.equals(crash))
                        .skip(1)
                        .filter(other -> other.gateway().equals(crash.gateway()))
                        .map(Crash::charges)
                        .findFirst()
                        .orElse(now)
                        .delivered()
                        .first()
                - 1;
        if (now.delivered().last() < last) {
            return Step.done();
        }
        long limit =
                core.node(crash.gateway()).config().charging().volumeLimit().bytes() + LARGEST_PACKET;
        long allowed = atMost(then.openBytes(), then.openRecords(), limit) + then.recentBytes();
        return stored(then, last).thenDo(stored -> {
            if (then.forwardedBytes() - stored > allowed) {
                findings.add(crash.gateway() + " had forwarded " + then.forwardedBytes()
                        + " bytes when it crashed, and could lose " + allowed + ", but the OFCS has records of "
                        + stored);
            }
        });
    }

    private void checkDebits(String pgw, GatewayApi.Credit then, OcsApi.State ocs, List<String> findings) {
        long untold = then.unreportedBytes() + then.unansweredBytes();
        OcsOfcsConfig config = core.config().ocsOfcs();
        boolean unlimited = core.node(pgw).config().charging().ocsDown() == ChargingConfig.OcsDown.CONTINUE
                || config.tariffs().values().stream()
                        .anyMatch(tariff -> tariff.perMegabyte().equals(Money.ZERO));
        long allowed = unlimited
                ? untold
                : atMost(untold, then.ratingGroups(), config.quotaBytes().bytes() + LARGEST_PACKET);
        long debited = ocs.bytesOf(core.node(pgw).diameterHost(), then.run());
        if (then.forwardedBytes() - debited > allowed) {
            findings.add(pgw + " had forwarded " + then.forwardedBytes()
                    + " bytes on credit when it crashed, and could lose " + allowed + ", but the OCS has debited "
                    + debited);
        }
    }

    /** No more than so many times the limit, which may be beyond a long. */
    private static long atMost(long bytes, int times, long limit) {
        return bytes / limit < times ? bytes : times * limit;
    }

    private static boolean isSameRun(GatewayApi.Charges one, GatewayApi.Charges other) {
        return one.since() == other.since()
                && one.delivered().first() == other.delivered().first();
    }

    /** An OCS that is down is a fault only if a P-GW has needed it. */
    private Step<OcsApi.State> ocsState(CoreState state) {
        boolean needed = Stream.concat(
                        state.pgws().values().stream().map(pgw -> requireNonNull(pgw.credit())),
                        crashedCredit.values().stream().flatMap(runs -> runs.values().stream()))
                .anyMatch(credit ->
                        credit.forwardedBytes() > 0 || !credit.sessions().isEmpty());
        return admin.ask(NodeKind.OCS_OFCS.key(), OcsApi.STATE)
                .onFailure(down -> needed ? Step.failed(down) : Step.of(new OcsApi.State(List.of(), List.of())));
    }

    /** The OCS may or may not have debited a report that it has not answered. */
    private static List<String> online(String pgw, String host, GatewayApi.Credit credit, OcsApi.State ocs) {
        Findings findings = new Findings();
        long debited = ocs.bytesOf(host, credit.run());
        if (credit.forwardedBytes() != credit.unreportedBytes() + credit.unansweredBytes() + credit.answeredBytes()
                || debited < credit.answeredBytes()
                || debited > credit.answeredBytes() + credit.unansweredBytes()) {
            findings.add(pgw + " forwarded " + credit.forwardedBytes() + " bytes on credit, but has "
                    + credit.unreportedBytes() + " to report, " + credit.unansweredBytes() + " unanswered and "
                    + credit.answeredBytes() + " answered, and the OCS has debited " + debited);
        }
        findings.compare(
                pgw,
                credit.sessions().stream().map(id -> "Gy session " + id),
                "the OCS",
                ocs.sessions().stream()
                        .filter(session -> session.id().startsWith(credit.run() + ";"))
                        .map(session -> "Gy session " + session.id()));
        return findings.list();
    }

    /** The bytes in a run's records at the OFCS, up to this number. */
    private Step<Long> stored(GatewayApi.Charges charges, long last) {
        OfcsApi.Series delivered = new OfcsApi.Series(
                charges.delivered().gateway(), charges.delivered().first(), last);
        if (delivered.last() < delivered.first()) {
            return Step.of(0L);
        }
        return admin.call(
                        NodeKind.OCS_OFCS.key(),
                        OfcsApi.SUM,
                        new OfcsApi.Filter(null, null, charges.since(), null, null, delivered))
                .map(sum -> sum.uplinkBytes() + sum.downlinkBytes());
    }
}
