package pecan.sim.ims;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pecan.protocols.ip.Endpoint;
import pecan.protocols.qos.BitRate;
import pecan.protocols.qos.FlowDirection;
import pecan.protocols.qos.ServiceClass;
import pecan.protocols.sdp.Media;
import pecan.runtime.document.Names;

/** What the simulator sends as media. */
public enum Codec {
    /** G.711 in packets of 20 ms, which is 80 kbit/s with its headers. */
    AUDIO("8", "PCMA", 8000, 160, 20, 88),
    /** 472 kbit/s with its headers. */
    VIDEO("96", "raw", 90_000, 1200, 21, 512);

    final int clockRate;
    final int payloadLength;
    final int intervalMillis;
    private final String type;
    private final String encoding;
    private final int kbps;

    Codec(String type, String encoding, int clockRate, int payloadLength, int intervalMillis, int kbps) {
        this.type = type;
        this.encoding = encoding;
        this.clockRate = clockRate;
        this.payloadLength = payloadLength;
        this.intervalMillis = intervalMillis;
        this.kbps = kbps;
    }

    static Optional<Codec> of(Media media) {
        return Stream.of(values())
                .filter(codec -> !media.isRefused()
                        && Names.of(codec).equals(media.kind())
                        && media.formats().stream()
                                .anyMatch(format -> format.type().equals(codec.type)))
                .findFirst();
    }

    int payloadType() {
        return Integer.parseInt(type);
    }

    ServiceClass serviceClass() {
        return this == AUDIO ? ServiceClass.VOICE : ServiceClass.LIVE_VIDEO;
    }

    Media describe(Endpoint rtp, FlowDirection direction, Media.@Nullable Precondition qos) {
        return new Media(
                Names.of(this),
                rtp,
                rtp.port() + 1,
                List.of(new Media.Format(type, encoding + "/" + clockRate)),
                BitRate.kbps(kbps),
                direction,
                qos);
    }
}
