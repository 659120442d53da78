package pecan.deploy.calls;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import pecan.deploy.lab.Lab;
import pecan.protocols.ip.Datagram;
import pecan.protocols.ip.Endpoint;
import pecan.protocols.ip.IpPacket;
import pecan.protocols.octets.Octets;
import pecan.protocols.qos.FlowDirection;
import pecan.protocols.sip.Digest;
import pecan.protocols.sip.Sip;
import pecan.protocols.sip.SipMessage;
import pecan.protocols.sip.SipRequest;
import pecan.protocols.sip.SipResponse;
import pecan.protocols.sip.SipUri;
import pecan.runtime.admin.ImsApi;
import pecan.sim.ims.Call;
import pecan.sim.ims.Codec;
import pecan.sim.ims.Incoming;
import pecan.sim.ims.Outgoing;
import pecan.sim.ims.Phone;
import pecan.sim.ue.Ue;

/** What the call server does with SIP that a phone of ours would not send. */
class StrangersTest {
    private final Lab lab = new Lab("ims.enabled=true");
    private final Ue alice = registered();
    private final Ue bob = registered();
    private final Ue stranger = lab.attachedPhone();
    private final Endpoint own = lab.connect(stranger, "ims").ipv4().port(Sip.PORT);
    private int branches;

    private Ue registered() {
        Ue ue = lab.attachedPhone();
        lab.finish(phone(ue).register());
        return ue;
    }

    private Phone phone(Ue ue) {
        return lab.simulator.telephony().phoneOf(ue);
    }

    private SipRequest request(String method, String toTag, String callId) {
        return SipRequest.of(
                        method,
                        phone(bob).uri(),
                        "<" + phone(alice).uri() + ">;tag=1",
                        "<" + phone(bob).uri() + ">" + toTag,
                        callId,
                        1)
                .plus("Contact", "<" + SipUri.of("x", own) + ">");
    }

    private SipResponse answerTo(SipRequest request) {
        List<SipMessage> heard = new ArrayList<>();
        Runnable stop = stranger.ip()
                .listen(packet -> heard.add(Sip.decode(Datagram.in(packet).data())));
        stranger.ip()
                .send(IpPacket.udp(
                        own,
                        Endpoint.parse("192.0.2.10:5060"),
                        Sip.encode(request.plus("Via", "SIP/2.0/UDP " + own + ";branch=z9hG4bK" + ++branches))));
        lab.settle();
        stop.run();
        return (SipResponse) heard.getLast();
    }

    @Test
    void aUeCannotCallInAnothersName() {
        assertThat(answerTo(request("INVITE", "", "a")).explained())
                .isEqualTo("403 Forbidden: the caller is not registered");
    }

    @Test
    void aUeCannotEndAnothersCall() {
        lab.simulator.telephony().onCall(Incoming::answer);
        Outgoing call = phone(alice).dial(phone(bob).uri(), List.of(Codec.AUDIO), FlowDirection.BOTH);
        lab.finish(call.connected());

        assertThat(answerTo(request("BYE", ";tag=2", call.id())).status()).isEqualTo(481);
        assertThat(call.state()).isEqualTo(Call.State.ACTIVE);
    }

    @Test
    void aWrongAnswerToTheChallengeTakesNoRegistration() {
        SipRequest register = request("REGISTER", "", "b");
        Digest challenge = Digest.parse(answerTo(register).headers().require("WWW-Authenticate"));
        Digest guess = challenge.answer(bob.profile().imsi().digits(), Octets.zeros(8), register, "1");

        assertThat(answerTo(register.plus("Authorization", guess)).status()).isEqualTo(403);
        assertThat(lab.await(lab.core.ask("ims", ImsApi.STATE)).registrations())
                .extracting(ImsApi.Registration::contact)
                .hasSize(2)
                .doesNotContain(own);
    }

    @Test
    void whatTheProxyCannotDoIsRefusedWithItsOwnStatus() {
        SipRequest options = request("OPTIONS", "", "c");

        assertThat(answerTo(options.plus("Proxy-Require", "sec-agree")).status())
                .isEqualTo(420);
        assertThat(answerTo(options.with(options.headers().withTop("Max-Forwards", 0)))
                        .status())
                .isEqualTo(483);
        assertThat(answerTo(request("SUBSCRIBE", "", "d")).status()).isEqualTo(405);
    }
}
