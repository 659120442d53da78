package pecan.deploy.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import pecan.deploy.core.LabAuthority;
import pecan.runtime.config.Deployment;
import pecan.runtime.config.NodeConfig;
import pecan.runtime.config.NodeKind;
import pecan.runtime.tls.TlsIdentity;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "ca",
        description =
                "Makes a lab certificate authority for Diameter over TLS, and a certificate for each node and peer that has none.")
final class CaCommand extends EpcCommand {
    @Parameters(
            index = "0",
            paramLabel = "DIR",
            description = "The folder for the files, which diameter.certificates should name.")
    private Path folder = Path.of("");

    @Override
    public Integer call() {
        Deployment core = configured();
        Map<String, List<String>> subjects = new LinkedHashMap<>();
        for (NodeConfig node : core.nodes().reversed()) {
            boolean gateway = node.kind() == NodeKind.SGW || node.kind() == NodeKind.PGW;
            subjects.put(
                    node.name(),
                    gateway ? List.of(node.diameterHost(), node.accountingHost()) : List.of(node.diameterHost()));
        }
        core.config()
                .diameter()
                .peers()
                .forEach((name, peer) -> subjects.put(name, List.of(peer.host().name())));
        LabAuthority authority = new LabAuthority(folder);
        Table table = new Table("CERTIFICATE", "IDENTITY", "STATE");
        subjects.forEach((name, hosts) -> table.add(
                TlsIdentity.certificateIn(folder, name),
                hosts.getFirst(),
                authority.issue(name, hosts) ? "new" : "kept"));
        table.print(out());
        out().println("Each key is beside its certificate. Peers must trust "
                + TlsIdentity.certificateIn(folder, TlsIdentity.AUTHORITY) + ".");
        return Epc.DONE;
    }
}
