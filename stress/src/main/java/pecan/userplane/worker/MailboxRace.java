package pecan.userplane.worker;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.stream.IntStream;
import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.Arbiter;
import org.openjdk.jcstress.annotations.Description;
import org.openjdk.jcstress.annotations.Expect;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.II_Result;

@JCStressTest
@Description("Five packets go through a ring with room for two: how many were taken, and whether they came as sent.")
@Outcome(id = "[2-5], 1", expect = Expect.ACCEPTABLE, desc = "Those that found room came whole, once and in order.")
@Outcome(expect = Expect.FORBIDDEN, desc = "A packet is torn, lost or repeated, or an empty ring refused it.")
@State
public class MailboxRace {
    private static final int PACKETS = 5;

    /** An entry takes 192 of the 512 octets, so the third must wrap. */
    private static final int LENGTH = 100;

    private static final List<ByteBuffer> CONTENTS = IntStream.rangeClosed(0, PACKETS)
            .mapToObj(number ->
                    ByteBuffer.wrap(Integer.toString(number).repeat(LENGTH).getBytes(US_ASCII)))
            .toList();

    private final Mailbox mailbox = new Mailbox(512);

    /** Each is the packets' numbers as decimal digits. A damaged packet is a 9. */
    private long taken;

    private long received;

    @Actor
    public void sender(II_Result result) {
        for (int number = 1; number <= PACKETS; number++) {
            if (mailbox.put(number, number, CONTENTS.get(number), 0, LENGTH)) {
                taken = 10 * taken + number;
                result.r1++;
            }
        }
    }

    @Actor
    public void receiver() {
        for (int turn = 0; turn < PACKETS; turn++) {
            mailbox.drain(this::check);
        }
    }

    @Arbiter
    public void afterwards(II_Result result) {
        mailbox.drain(this::check);
        result.r2 = received == taken ? 1 : 0;
    }

    private void check(int address, int port, ByteBuffer buffer, int at, int length) {
        boolean whole = address == port && buffer.slice(at, length).equals(CONTENTS.get(address));
        received = 10 * received + (whole ? address : 9);
    }
}
