package pecan.deploy.console;

import static java.util.Objects.requireNonNullElse;

import pecan.deploy.core.LiveCore;
import pecan.deploy.core.StateFolder;
import pecan.deploy.decode.CdrView;
import pecan.ocs.AccountStore;
import pecan.ofcs.CdrStore;
import pecan.protocols.cdr.Cdr;
import pecan.protocols.identity.Imsi;
import pecan.runtime.admin.OcsApi;
import pecan.runtime.admin.OfcsApi;
import pecan.runtime.config.Money;
import pecan.runtime.config.NodeKind;
import pecan.runtime.live.Unanswered;
import pecan.runtime.step.Failure;

/** Prepaid accounts, and charging records, which nothing can change. */
record ChargingRoutes(StateFolder state, LiveCore core) {
    record Amount(Money amount) {
        Amount {
            if (amount.isNegative()) {
                throw new IllegalArgumentException("a top-up cannot be negative");
            }
        }
    }

    void addTo(Routes routes) {
        routes.add("GET /accounts search after limit", this::accounts);
        routes.add("POST /accounts/{imsi}/top-up", this::topUp);
        routes.add("GET /cdrs imsi type since until after limit", this::records);
    }

    private Page<OcsApi.Account> accounts(Request request) {
        try (AccountStore store = new AccountStore(
                state.storage(core.deployment().config()),
                core.deployment().config().ocsOfcs())) {
            return Page.of(
                    store.search(request.search(), request.after(), request.limit() + 1),
                    request.limit(),
                    OcsApi.Account::imsi);
        }
    }

    private OcsApi.Account topUp(Request request) {
        OcsApi.TopUp topUp =
                new OcsApi.TopUp(request.imsi(), request.json(Amount.class).amount());
        String ocs = NodeKind.OCS_OFCS.key();
        if (!core.deployment().runs(ocs)) {
            throw new Failure("the OCS is external, so its accounts are not for Pecan to change");
        }
        try {
            return core.client(ocs).call(OcsApi.TOP_UP, topUp);
        } catch (Unanswered e) {
            throw new Failure(
                    e.reason() + "; the top-up may have been made, so look at the account before repeating it");
        }
    }

    private Page<CdrView> records(Request request) {
        OfcsApi.Filter filter = new OfcsApi.Filter(
                request.choice("type", Cdr.Type.class),
                request.value("imsi", Imsi::parse),
                CdrView.time("since", request.text("since")),
                CdrView.time("until", request.text("until")),
                null,
                null);
        long before = requireNonNullElse(request.value("after", Long::valueOf), Long.MAX_VALUE);
        try (CdrStore store = new CdrStore(state.storage(core.deployment().config()))) {
            Page<CdrStore.Stored> page =
                    Page.of(store.latest(filter, before, request.limit() + 1), request.limit(), CdrStore.Stored::id);
            return new Page<>(
                    page.items().stream()
                            .map(stored -> CdrView.of(stored.cdr()))
                            .toList(),
                    page.next(),
                    null);
        }
    }
}
