package pecan.sim.steps;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Apn;
import pecan.protocols.qos.BitRate;
import pecan.runtime.config.ApplicationConfig;
import pecan.runtime.document.Default;
import pecan.runtime.document.Doc;
import pecan.runtime.document.Located;
import pecan.runtime.document.Name;
import pecan.runtime.document.Names;
import pecan.runtime.document.Range;
import pecan.runtime.step.Step;
import pecan.sim.scenario.Cast;
import pecan.sim.scenario.Stage;
import pecan.sim.traffic.Application;
import pecan.sim.traffic.Conversation;
import pecan.sim.traffic.Flow;
import pecan.sim.traffic.PdnHost;
import pecan.sim.ue.PdnConnection;
import pecan.sim.ue.Ue;

@Name("flow")
@Doc("Starts numbered packets between a UE and the server, and goes on to the next step while they flow.")
public record FlowStep(
        @Doc("The name that an expectation knows it by.") Located<String> name,
        @Doc("The UE.") Located<String> ue,

        @Doc("The PDN connection to use. By default the first.") @Nullable
        Apn apn,

        @Doc("The IP version. By default IPv4, if the connection has it.") @Nullable
        IpVersion ip,

        @Doc("Which way.") @Default("down") Way direction,

        @Doc("The rate of IP packets, up to 1Gbps. \"epc load data\" is the tool for high rates.") @Default("1Mbps")
        BitRate rate,

        @Doc("The length of each IP packet.") @Default("1000") @Range(min = Flow.SMALLEST, max = 9000)
        int size,

        @Doc("Stops after so many. Otherwise it lasts until the UE detaches or the scenario ends.")
        @Range(min = 1, max = 1e9)
        @Nullable
        Integer packets,

        @Doc("Makes it a TCP connection that opens as this application does. Otherwise it is UDP.") @Nullable
        Application application,

        @Doc("The server's name, for tls and http.") @Default("example.org")
        String host,

        @Doc("The server's port. By default the application's, or 49000.") @Range(min = 1, max = 65535) @Nullable
        Integer port)
        implements UeAction {
    public enum Way {
        UP,
        DOWN
    }

    public FlowStep {
        if (rate.equals(BitRate.ZERO) || rate.compareTo(BitRate.mbps(1000)) > 0) {
            throw new IllegalArgumentException("rate must be above 0bps and at most 1Gbps");
        }
        ApplicationConfig.requireDomainName(host);
    }

    @Override
    public void check(Cast cast) {
        cast.requireUe(ue);
        cast.addFlow(name);
    }

    @Override
    public Step<String> perform(Stage stage, Ue device) {
        PdnConnection connection = Stage.connectionOf(device, apn);
        int serverPort = port != null ? port : application != null ? application.port() : PdnHost.FLOW_PORT;
        Conversation conversation =
                stage.simulator().converse(device, IpVersion.addressOn(connection, ip), serverPort, application);
        return conversation.open(stage.env(), host).map(opened -> {
            Flow flow = new Flow(
                    stage.env(),
                    conversation,
                    direction == Way.UP,
                    rate,
                    size,
                    requireNonNullElse(packets, Integer.MAX_VALUE),
                    () -> device.registration().pdns().contains(connection));
            device.ip().watchBearers(flow::carried);
            stage.flows().computeIfAbsent(name.value(), _ -> new ArrayList<>()).add(flow);
            return name.value() + ", " + rate + " " + Names.of(direction) + connection.remarkOn(size);
        });
    }
}
