package pecan.sim.ims;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.qos.FlowDirection;
import pecan.protocols.sdp.Media;
import pecan.protocols.sdp.Sdp;
import pecan.protocols.sip.Status;
import pecan.protocols.sip.Terminal;
import pecan.runtime.sip.SipRefusal;
import pecan.runtime.step.Failure;
import pecan.runtime.step.Step;

/** One end's offers and answers (RFC 3264), the state of its preconditions (RFC 3312), and the media that follow from them. */
final class Negotiation {
    private final UserAgent agent;
    private final Map<Integer, MediaStream> streams = new LinkedHashMap<>();
    private final Step<Void> farEndReserved = new Step<>();

    /** What it would do with each medium if nobody held the call. */
    private final FlowDirection wish;

    private Sdp own;
    private @Nullable Sdp theirs;
    private boolean reserved;
    private boolean farEndIsReserved;
    private boolean holding;

    private Negotiation(UserAgent agent, FlowDirection wish, List<Media> media) {
        this.agent = agent;
        this.wish = wish;
        own = new Sdp(agent.env.random().nextInt(Integer.MAX_VALUE), 0, media);
        for (int index = 0; index < media.size(); index++) {
            Codec codec = Codec.of(media.get(index)).orElse(null);
            if (codec != null) {
                streams.put(
                        index,
                        new MediaStream(
                                agent.env, agent.host(), codec, media.get(index).rtp()));
            }
        }
    }

    static Negotiation offering(UserAgent agent, List<Codec> codecs, FlowDirection wish) {
        Media.Precondition qos = agent.terminal == Terminal.PLAIN ? null : new Media.Precondition(false, false);
        return new Negotiation(
                agent,
                wish,
                codecs.stream()
                        .map(codec -> codec.describe(agent.mediaAddress(null).port(agent.nextPort()), wish, qos))
                        .toList());
    }

    /** Throws a {@link SipRefusal} if it has a codec for none of the media. */
    static Negotiation answering(UserAgent agent, @Nullable Sdp offer, FlowDirection wish) {
        if (offer == null
                || offer.media().stream().allMatch(media -> Codec.of(media).isEmpty())) {
            throw new SipRefusal(Status.NOT_ACCEPTABLE_HERE, "it offers neither PCMA nor raw video");
        }
        return new Negotiation(
                agent,
                wish,
                offer.media().stream()
                        .map(media -> {
                            Media.Precondition qos = agent.terminal == Terminal.PLAIN ? null : media.qos();
                            return Codec.of(media)
                                    .map(codec -> codec.describe(
                                            agent.mediaAddress(media.rtp().address())
                                                    .port(agent.nextPort()),
                                            wish,
                                            qos))
                                    .orElse(new Media(
                                            media.kind(),
                                            Ipv4Address.ANY.port(0),
                                            1,
                                            media.formats(),
                                            null,
                                            FlowDirection.NONE,
                                            null));
                        })
                        .toList());
    }

    List<MediaStream> streams() {
        return List.copyOf(streams.values());
    }

    /** Whether both ends have set preconditions. */
    boolean hasPreconditions() {
        return own.hasPreconditions() && (theirs == null || theirs.hasPreconditions());
    }

    Step<Void> farEndReserved() {
        return farEndReserved.shielded();
    }

    /** Whether either end has put the call on hold. */
    boolean isHeld() {
        return holding
                || (theirs != null
                        && wish == FlowDirection.BOTH
                        && !theirs.media().getFirst().direction().includes(false));
    }

    /** RFC 3264 §8.4: an end that holds the call no longer receives. */
    void setHolding(boolean holds) {
        holding = holds;
    }

    Sdp offer() {
        return revise(
                IntStream.range(0, own.media().size()).mapToObj(this::current).toList());
    }

    Sdp answer(Sdp offer) {
        take(offer);
        return revise(IntStream.range(0, own.media().size())
                .mapToObj(index -> current(index)
                        .with(current(index).agreedWith(offer.media().get(index))))
                .toList());
    }

    /** Throws a {@link SipRefusal} if it is not of the same media. */
    void take(Sdp described) {
        if (described.media().size() != own.media().size()) {
            throw new SipRefusal(Status.NOT_ACCEPTABLE_HERE, "a call keeps the media that it began with");
        }
        theirs = described;
        if (described.isReserved()) {
            farEndIsReserved = true;
            // An answer must leave before what the offer sets off.
            agent.env.execute(() -> farEndReserved.succeed(null));
        }
    }

    /** Ends once this end has its bearers. */
    Step<Void> reserve(boolean asksForThem) {
        List<Media> other = requireNonNull(theirs).media();
        return Step.inTurn(
                        streams.entrySet(),
                        entry -> other.get(entry.getKey()).isRefused()
                                ? Step.done()
                                : agent.reserve(
                                        entry.getValue().codec(),
                                        own.media().get(entry.getKey()),
                                        other.get(entry.getKey()),
                                        asksForThem))
                .thenDo(() -> reserved = true);
    }

    /** @param mayStart false only stops what must no longer be sent, for as long as the gates may not be open yet */
    void sendAsAgreed(boolean mayStart) {
        streams.forEach((index, stream) -> {
            Media other = theirs == null ? null : theirs.media().get(index);
            boolean sends =
                    other != null && own.media().get(index).agreedWith(other).includes(true);
            if (other != null && !other.isRefused() && agent.telephony().hasMedia() && (mayStart || !sends)) {
                stream.run(other, sends);
            }
        });
    }

    /** Sends whatever has been agreed, as a terminal that cheats would. */
    void sendRegardless() {
        if (theirs == null) {
            throw new Failure("it does not know yet where the far end receives");
        }
        streams.forEach(
                (index, stream) -> stream.run(requireNonNull(theirs).media().get(index), true));
    }

    void close() {
        streams.values().forEach(MediaStream::close);
    }

    private Media current(int index) {
        Media media = own.media().get(index);
        return media.isRefused()
                ? media
                : media.with(FlowDirection.of(wish.includes(true), wish.includes(false) && !holding))
                        .with(
                                media.qos() == null || !hasPreconditions()
                                        ? null
                                        : new Media.Precondition(reserved, farEndIsReserved));
    }

    private Sdp revise(List<Media> media) {
        own = new Sdp(own.id(), own.version() + 1, media);
        return own;
    }
}
