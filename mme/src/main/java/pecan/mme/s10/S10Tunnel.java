package pecan.mme.s10;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import pecan.mme.context.Services;
import pecan.protocols.gtpc.Fteid;
import pecan.protocols.gtpc.GtpcMessage;
import pecan.protocols.gtpc.InterfaceType;
import pecan.protocols.identity.Teid;
import pecan.runtime.gtp.Exchange;

/** This MME's end of S10 for one move of one UE. Its owner closes it. */
public final class S10Tunnel implements Services.TunnelOwner {
    private final Services mme;
    private final Teid teid;
    private final Map<Class<? extends GtpcMessage>, Consumer<Exchange>> handlers = new HashMap<>();

    public S10Tunnel(Services mme) {
        this.mme = mme;
        teid = mme.teids().allocate(this);
    }

    public Fteid local() {
        return mme.gtp().fteid(InterfaceType.S10_MME, teid);
    }

    public void on(Class<? extends GtpcMessage> request, Consumer<Exchange> handler) {
        handlers.put(request, handler);
    }

    public void received(Exchange exchange) {
        handlers.getOrDefault(
                        exchange.message().getClass(),
                        unexpected -> unexpected.reject(pecan.protocols.gtpc.Cause.REQUEST_REJECTED))
                .accept(exchange);
    }

    public void close() {
        if (equals(mme.teids().find(teid))) {
            mme.teids().release(teid);
        }
    }
}
