package pecan.deploy.console;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import pecan.deploy.core.LiveCore;
import pecan.deploy.core.StateFolder;
import pecan.deploy.subscribers.Amendments;
import pecan.deploy.subscribers.Provisioning;
import pecan.deploy.subscribers.SubscriberView;
import pecan.hss.store.SubscriberStore;
import pecan.protocols.identity.Imsi;
import pecan.runtime.document.BadInputException;
import pecan.runtime.document.Json;
import pecan.runtime.step.Failure;
import pecan.runtime.subscriber.Subscriber;
import pecan.runtime.subscriber.SubscriberSpec;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** The subscriber store. Keys go in, and never come out. */
record SubscriberRoutes(StateFolder state, LiveCore core) {
    /** @param warnings what was accepted, but may not work as meant */
    record Outcome(List<String> warnings) {}

    void addTo(Routes routes) {
        routes.add(
                "GET /subscribers search after limit",
                request -> inStore(store -> Page.of(
                        store.search(request.search(), request.after(), request.limit() + 1).stream()
                                .map(subscriber -> SubscriberView.of(subscriber, null))
                                .toList(),
                        request.limit(),
                        SubscriberView::imsi)));
        routes.add("POST /subscribers", request -> inStore(store -> add(store, spec(request, null))));
        routes.add(
                "GET /subscribers/{imsi}",
                request -> inStore(store -> SubscriberView.of(
                        existing(store, request.imsi()),
                        store.servingMme(request.imsi()).orElse(null))));
        routes.add(
                "PATCH /subscribers/{imsi}",
                request -> amend(
                        request.imsi(),
                        amendments -> amendments.change(request.imsi(), _ -> spec(request, request.imsi()))));
        routes.add(
                "DELETE /subscribers/{imsi}",
                request -> amend(request.imsi(), amendments -> amendments.delete(List.of(request.imsi()))));
    }

    private Outcome add(SubscriberStore store, SubscriberSpec spec) {
        return store.transaction(() -> {
            if (store.find(spec.imsi()).isPresent()) {
                throw new Failure("IMSI " + spec.imsi() + " is a subscriber already");
            }
            Provisioning provisioning =
                    new Provisioning(store, core.deployment().config());
            store.put(provisioning.created(spec));
            return new Outcome(provisioning.warnings());
        });
    }

    private Object amend(Imsi imsi, Consumer<Amendments> amendment) {
        return inStore(store -> {
            existing(store, imsi);
            List<String> warnings = new ArrayList<>();
            amendment.accept(new Amendments(store, state, core, _ -> {}, warnings::add));
            return new Outcome(warnings);
        });
    }

    private static Subscriber existing(SubscriberStore store, Imsi imsi) {
        return store.find(imsi).orElseThrow(() -> Refusal.notFound("IMSI " + imsi + " is not a subscriber"));
    }

    private static SubscriberSpec spec(Request request, @Nullable Imsi inPath) {
        if (!(request.json(JsonNode.class) instanceof ObjectNode given)) {
            throw new BadInputException("JSON: expected an object");
        }
        if (inPath != null && !given.has("imsi")) {
            given.put("imsi", inPath.digits());
        }
        if (!given.has("apns")) {
            given.putArray("apns");
        }
        SubscriberSpec spec = Json.read(given, SubscriberSpec.class);
        if (inPath != null && !spec.imsi().equals(inPath)) {
            throw new BadInputException("a subscriber's IMSI cannot change; add another subscriber");
        }
        return spec;
    }

    private Object inStore(Function<SubscriberStore, Object> work) {
        try (SubscriberStore store = state.subscribers(core.deployment().config())) {
            return work.apply(store);
        }
    }
}
