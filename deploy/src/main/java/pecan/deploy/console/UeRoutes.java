package pecan.deploy.console;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pecan.deploy.core.LiveCore;
import pecan.protocols.identity.Apn;
import pecan.protocols.identity.Ebi;
import pecan.protocols.identity.Ecgi;
import pecan.protocols.identity.Guti;
import pecan.protocols.identity.Imsi;
import pecan.protocols.ip.UeAddress;
import pecan.runtime.admin.GatewayApi;
import pecan.runtime.admin.MmeApi;
import pecan.runtime.config.NodeKind;
import pecan.runtime.step.Failure;

/** The UEs, as the MMEs know them, with what the S-GWs have relayed. Each node does the searching and paging. */
record UeRoutes(LiveCore core) {
    /** @param countedMillis when the bearers' bytes were read, for rates */
    record UeView(
            Imsi imsi,
            String mme,
            MmeApi.UeState state,
            @Nullable String procedure,
            @Nullable Guti guti,
            @Nullable Integer cell,
            long countedMillis,
            List<PdnView> pdns) {}

    record PdnView(Apn apn, UeAddress address, List<BearerView> bearers) {}

    record BearerView(
            int ebi,
            int qci,
            int priority,
            @Nullable Long uplinkBytes,
            @Nullable Long downlinkBytes) {}

    record Detach(boolean reattach) {}

    private record Found(String mme, MmeApi.Ue ue) {}

    private record BearerId(Imsi imsi, Ebi ebi) {}

    void addTo(Routes routes) {
        routes.add("GET /ues search state after limit", this::list);
        routes.add(
                "GET /ues/{imsi}",
                request -> views(List.of(find(request.imsi()))).getFirst());
        routes.add("POST /ues/{imsi}/detach", request -> {
            MmeApi.Detach detach =
                    new MmeApi.Detach(request.imsi(), request.json(Detach.class).reattach());
            return core.client(find(request.imsi()).mme()).call(MmeApi.DETACH, detach);
        });
    }

    private Page<UeView> list(Request request) {
        int limit = request.limit();
        Map<String, MmeApi.UePage> pages = ask(new MmeApi.UeQuery(
                request.text("search"), request.choice("state", MmeApi.UeState.class), request.after(), limit + 1));
        Page<Found> page = Page.of(merged(pages), limit, found -> found.ue().imsi());
        List<Integer> counts = pages.values().stream()
                .flatMap(one -> Stream.ofNullable(one.matching()))
                .toList();
        return new Page<>(
                views(page.items()),
                page.next(),
                counts.size() < pages.size() ? null : counts.stream().reduce(0, Integer::sum));
    }

    private Found find(Imsi imsi) {
        return merged(ask(new MmeApi.UeQuery(imsi.digits(), null, null, MmeApi.UeQuery.MOST))).stream()
                .filter(found -> found.ue().imsi().equals(imsi))
                .findFirst()
                .orElseThrow(() -> Refusal.notFound("no MME knows IMSI " + imsi));
    }

    private Map<String, MmeApi.UePage> ask(MmeApi.UeQuery query) {
        Map<String, MmeApi.UePage> pages = Answers.of(
                core.deployment().nodes(NodeKind.MME),
                mme -> core.client(mme.name()).call(MmeApi.UES, query));
        if (pages.isEmpty()) {
            throw new Failure("no MME of this core answers, so its UEs are unknown");
        }
        return pages;
    }

    /** Of two MMEs that know one UE, the one where it is more alive counts. */
    private static List<Found> merged(Map<String, MmeApi.UePage> pages) {
        Map<Imsi, Found> all = new TreeMap<>();
        pages.forEach((mme, page) -> page.ues()
                .forEach(ue -> all.merge(
                        ue.imsi(),
                        new Found(mme, ue),
                        (one, other) -> one.ue().state().compareTo(other.ue().state()) >= 0 ? one : other)));
        return List.copyOf(all.values());
    }

    private List<UeView> views(List<Found> ues) {
        GatewayApi.Subjects subjects = new GatewayApi.Subjects(
                ues.stream().map(found -> found.ue().imsi()).toList());
        Map<BearerId, GatewayApi.BearerVolume> volumes = new HashMap<>();
        Answers.of(
                        core.deployment().nodes(NodeKind.SGW),
                        sgw -> core.client(sgw.name()).call(GatewayApi.VOLUMES, subjects))
                .values()
                .forEach(answer -> answer.bearers()
                        .forEach(volume -> volumes.put(new BearerId(volume.imsi(), volume.ebi()), volume)));
        long now = System.currentTimeMillis();
        return ues.stream()
                .map(found -> view(found.mme(), found.ue(), volumes, now))
                .toList();
    }

    private static UeView view(String mme, MmeApi.Ue ue, Map<BearerId, GatewayApi.BearerVolume> volumes, long now) {
        List<PdnView> pdns = ue.pdns().stream()
                .map(pdn -> new PdnView(
                        pdn.apn(),
                        pdn.address().routed(),
                        pdn.bearers().stream()
                                .map(bearer -> view(bearer, volumes.get(new BearerId(ue.imsi(), bearer.ebi()))))
                                .toList()))
                .toList();
        Ecgi cell = ue.cell();
        return new UeView(
                ue.imsi(), mme, ue.state(), ue.procedure(), ue.guti(), cell == null ? null : cell.cellId(), now, pdns);
    }

    private static BearerView view(MmeApi.Bearer bearer, GatewayApi.@Nullable BearerVolume volume) {
        return new BearerView(
                bearer.ebi().value(),
                bearer.qci().value(),
                bearer.arp().priority(),
                volume == null ? null : volume.uplink().bytes(),
                volume == null ? null : volume.downlink().bytes());
    }
}
