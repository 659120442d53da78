package pecan.deploy.cli;

import java.io.IOException;
import java.util.Iterator;
import pecan.deploy.core.FileErrors;
import pecan.deploy.decode.Decoder;
import pecan.deploy.decode.HexLines;
import pecan.protocols.octets.Octets;
import pecan.runtime.document.BadInputException;
import pecan.runtime.document.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "decode",
        description = {
            "Decodes messages: a line of hex on standard input gives a line of JSON, in which keys are hidden.",
            "Spaces, colons, commas, 0x, blank lines and # comments are passed over. A line may have up to "
                    + HexLines.LONGEST + " characters. A bad one gives {\"line\", \"error\"} and exit status 2."
        })
final class DecodeCommand extends EpcCommand {
    private record BadLine(String protocol, long line, String error) {}

    /** For the help text. */
    static final class Protocols implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Decoder.protocols().iterator();
        }
    }

    @Parameters(
            paramLabel = "PROTOCOL",
            completionCandidates = Protocols.class,
            description = "${COMPLETION-CANDIDATES}.")
    private String protocol = "";

    @Option(
            names = "--reencode",
            description = "Prints the decoded message as hex again. A bad line gives an empty one.")
    private boolean reencode;

    @Override
    public Integer call() {
        Decoder<?> decoder = Decoder.of(protocol);
        int status = Epc.DONE;
        try {
            HexLines lines = new HexLines(System.in);
            // Asking for an error also flushes, so each answer is out before the next line is waited for.
            while (!out().checkError() && lines.advance()) {
                try {
                    Octets message = lines.octets();
                    out().println(reencode ? decoder.reencode(message) : decoder.json(message));
                } catch (BadInputException e) {
                    report(new BadLine(decoder.protocol(), lines.number(), String.valueOf(e.getMessage())));
                    status = Epc.BAD_INPUT;
                }
            }
        } catch (IOException e) {
            throw new BadInputException(
                    "standard input cannot be read: " + FileErrors.describe(e) + "; give it lines of hex");
        }
        return status;
    }

    private void report(BadLine bad) {
        if (reencode) {
            out().println();
            err().println("epc: line " + bad.line() + ": " + bad.error());
        } else {
            out().println(Json.write(bad));
        }
    }
}
