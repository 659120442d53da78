package pecan.deploy.core;

import java.util.List;
import java.util.function.Supplier;
import pecan.dra.Dra;
import pecan.hss.Hss;
import pecan.hss.store.SubscriberStore;
import pecan.ims.Ims;
import pecan.mme.Mme;
import pecan.ocs.OcsOfcs;
import pecan.pcrf.Pcrf;
import pecan.pgw.Pgw;
import pecan.runtime.admin.CoreNode;
import pecan.runtime.config.Config;
import pecan.runtime.config.Deployment;
import pecan.runtime.config.NodeConfig;
import pecan.runtime.live.LiveNode;
import pecan.runtime.store.Storage;
import pecan.runtime.subscriber.SubscriberSpec;
import pecan.runtime.world.Environment;
import pecan.sgw.Sgw;

/** Makes a node of any kind. */
public final class Nodes {
    private Nodes() {}

    public static CoreNode create(
            Environment env, Deployment core, String name, Supplier<SubscriberStore> subscribers, Storage storage) {
        NodeConfig node = core.node(name);
        return switch (node.kind()) {
            case HSS -> new Hss(env, node, subscribers.get());
            case PCRF -> new Pcrf(env, node, storage);
            case DRA -> new Dra(env, node);
            case IMS -> new Ims(env, node);
            case OCS_OFCS -> new OcsOfcs(env, node, storage);
            case PGW -> new Pgw(env, node, storage);
            case SGW -> new Sgw(env, node, storage);
            case MME -> new Mme(env, node);
        };
    }

    /** A node on real sockets, with its stores in the state folder. */
    public static LiveNode live(Deployment core, String name, StateFolder state) {
        return LiveNode.open(
                core.node(name),
                state.path(),
                env -> create(env, core, name, () -> state.subscribers(core.config()), state.storage(core.config())));
    }

    /** Puts a scenario's subscribers into a store, in place of any test SIMs with their IMSIs. */
    public static void provision(SubscriberStore store, Config config, List<SubscriberSpec> subscribers) {
        store.transaction(() -> {
            subscribers.forEach(spec -> store.put(spec.create(config)));
            return subscribers.size();
        });
    }
}
