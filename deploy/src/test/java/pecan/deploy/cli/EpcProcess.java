package pecan.deploy.cli;

import java.util.List;
import pecan.deploy.core.Processes;

/** The {@code epc} command as a process of its own, from the classes under test. */
final class EpcProcess {
    private EpcProcess() {}

    static ProcessBuilder of(List<String> arguments) {
        return new ProcessBuilder(Processes.java(Epc.class.getName(), arguments));
    }
}
