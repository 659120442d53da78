package pecan.hss;

import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import pecan.hss.store.SubscriberStore;
import pecan.protocols.diameter.Application;
import pecan.protocols.diameter.DiameterAnswer;
import pecan.protocols.diameter.DiameterRequest;
import pecan.protocols.diameter.Result;
import pecan.protocols.diameter.cx.Challenge;
import pecan.protocols.diameter.cx.LocationInfoAnswer;
import pecan.protocols.diameter.cx.LocationInfoRequest;
import pecan.protocols.diameter.cx.MultimediaAuthAnswer;
import pecan.protocols.diameter.cx.MultimediaAuthRequest;
import pecan.protocols.diameter.cx.MultimediaAuthRequest.Scheme;
import pecan.protocols.diameter.cx.ServerAssignmentAnswer;
import pecan.protocols.diameter.cx.ServerAssignmentRequest;
import pecan.protocols.diameter.cx.UserAuthorizationAnswer;
import pecan.protocols.diameter.cx.UserAuthorizationRequest;
import pecan.protocols.diameter.s6a.AuthenticationInformationRequest;
import pecan.protocols.diameter.s6a.RequestedVectors;
import pecan.protocols.identity.Imsi;
import pecan.protocols.identity.Msisdn;
import pecan.protocols.identity.Plmn;
import pecan.protocols.octets.Octets;
import pecan.protocols.security.AuthVector;
import pecan.protocols.security.Key;
import pecan.protocols.security.Sqn;
import pecan.protocols.security.Usim;
import pecan.runtime.config.Config;
import pecan.runtime.config.Deployment;
import pecan.runtime.config.LabConfig;
import pecan.runtime.config.Password;
import pecan.runtime.diameter.DiameterNode;
import pecan.runtime.store.MemoryStorage;
import pecan.runtime.subscriber.Subscriber;
import pecan.runtime.virtual.VirtualWorld;
import pecan.testing.Dbms;
import pecan.testing.OnEachDbms;

/** The HSS in a virtual world, with a CSCF whose every request the test writes. */
@OnEachDbms
class CxServiceTest {
    private static final Imsi IMSI = new Imsi("001010000000001");
    private static final Plmn HOME = Plmn.parse("001/01");
    private static final String DOMAIN = "ims.mnc001.mcc001.3gppnetwork.org";
    private static final String USER = IMSI + "@" + DOMAIN;
    private static final String URI = "sip:" + USER;
    private static final String TEL = "tel:+15550100";
    private static final String NEIGHBOUR = "001010000000002@" + DOMAIN;
    private static final String SERVER = "sip:scscf.example";

    private final VirtualWorld world = new VirtualWorld(1);
    private final Deployment deployment = Deployment.of();
    private final SubscriberStore store;
    private final DiameterNode cscf = new DiameterNode(
            world.newEnvironment("mme"),
            deployment.node("mme"),
            Set.of(Application.CX, Application.S6A),
            (_, _) -> DiameterNode.unsupported());

    CxServiceTest(Dbms dbms) {
        Config config = Deployment.of("lab.subscribers=2", "database.url=" + dbms.emptyDatabase())
                .config();
        store = SubscriberStore.open(new MemoryStorage(config.database().url()), config);
    }

    @BeforeEach
    void start() {
        Subscriber sim = store.find(IMSI).orElseThrow();
        store.put(new Subscriber(
                IMSI,
                sim.credentials(),
                sim.amf(),
                sim.sqn(),
                new Msisdn("15550100"),
                false,
                sim.ambr(),
                sim.apns(),
                new Password("sesame")));
        new Hss(world.newEnvironment("hss"), deployment.node("hss"), store).start();
        cscf.start();
        world.runFor(ofSeconds(1));
    }

    @AfterEach
    void close() {
        store.close();
    }

    @Test
    void aUserIsFoundByEachIdentityFromRegistrationToDeregistration() {
        List<String> identities = List.of(URI, "sip:+15550100@" + DOMAIN, TEL);
        assertThat(authorize(USER, URI, false)).isEqualTo(new UserAuthorizationAnswer(Result.FIRST_REGISTRATION, null));
        assertThat(locate(TEL).result()).isEqualTo(Result.ERROR_IDENTITY_NOT_REGISTERED);

        assertThat(assign(SERVER, ServerAssignmentRequest.Type.REGISTRATION))
                .isEqualTo(new ServerAssignmentAnswer(Result.SUCCESS, identities));
        assertThat(authorize(IMSI.digits(), TEL, false))
                .isEqualTo(new UserAuthorizationAnswer(Result.SUBSEQUENT_REGISTRATION, SERVER));
        assertThat(identities)
                .allSatisfy(uri -> assertThat(locate(uri).serverName()).isEqualTo(SERVER));
        assertThat(locate("sip:+15550100@" + DOMAIN.toUpperCase(Locale.ROOT) + ";user=phone")
                        .serverName())
                .isEqualTo(SERVER);
        assertThat(locate("sip:" + NEIGHBOUR).result()).isEqualTo(Result.ERROR_IDENTITY_NOT_REGISTERED);

        assertThat(assign(SERVER, ServerAssignmentRequest.Type.USER_DEREGISTRATION)
                        .result())
                .isEqualTo(Result.SUCCESS);
        assertThat(locate(URI).result()).isEqualTo(Result.ERROR_IDENTITY_NOT_REGISTERED);
        assertThat(authorize(USER, URI, true).result()).isEqualTo(Result.ERROR_IDENTITY_NOT_REGISTERED);
    }

    @Test
    void neitherAFormerServerNorAFailedAuthenticationEndsARegistration() {
        assign("sip:former.example", ServerAssignmentRequest.Type.REGISTRATION);
        assign(SERVER, ServerAssignmentRequest.Type.REGISTRATION);
        assign("sip:former.example", ServerAssignmentRequest.Type.TIMEOUT_DEREGISTRATION);
        assign(SERVER, ServerAssignmentRequest.Type.AUTHENTICATION_FAILURE);
        assertThat(assign("sip:former.example", ServerAssignmentRequest.Type.NO_ASSIGNMENT)
                        .result())
                .isEqualTo(Result.UNABLE_TO_COMPLY);
        assertThat(locate(URI).serverName()).isEqualTo(SERVER);
    }

    @Test
    void identitiesMustExistAndBelongTogether() {
        for (String user : List.of("001019999999999", "alice", "", IMSI + "@other.example")) {
            assertThat(authorize(user, URI, false).result()).as(user).isEqualTo(Result.ERROR_USER_UNKNOWN);
        }
        for (String uri : List.of("tel:+1", "sip:+15550100", "sip:" + IMSI + "@other.example", "")) {
            assertThat(locate(uri).result()).as(uri).isEqualTo(Result.ERROR_USER_UNKNOWN);
        }
        assertThat(List.of(
                        authorize(NEIGHBOUR, TEL, false).result(),
                        ask(new MultimediaAuthRequest(NEIGHBOUR, URI, SERVER, Scheme.AKA, null))
                                .result(),
                        ask(new ServerAssignmentRequest(
                                        NEIGHBOUR, URI, SERVER, ServerAssignmentRequest.Type.REGISTRATION))
                                .result()))
                .containsOnly(Result.ERROR_IDENTITIES_DONT_MATCH);
    }

    @Test
    void aBarredUserMayOnlyLeave() {
        assign(SERVER, ServerAssignmentRequest.Type.REGISTRATION);
        store.bar(IMSI);
        assertThat(authorize(USER, URI, false).result()).isEqualTo(Result.AUTHORIZATION_REJECTED);
        assertThat(assign(SERVER, ServerAssignmentRequest.Type.RE_REGISTRATION).result())
                .isEqualTo(Result.AUTHORIZATION_REJECTED);
        assertThat(authorize(USER, URI, true)).isEqualTo(new UserAuthorizationAnswer(Result.SUCCESS, SERVER));
    }

    @Test
    void imsAndEpsShareTheSequenceNumbersButNotTheVectors() {
        Usim card = new Usim(LabConfig.CREDENTIALS, Sqn.ZERO);
        Challenge.Aka ims = aka(null);
        assertThat(card.authenticate(ims.rand(), ims.autn(), HOME)).isEqualTo(new Usim.NonEpsUnacceptable());
        assertThat(card.authenticateIms(ims.rand(), ims.autn())).isEqualTo(new Usim.ImsSuccess(ims.xres()));
        assertThat(store.find(IMSI).orElseThrow().sqn()).isEqualTo(card.highestSqn());

        AuthVector eps = ask(new AuthenticationInformationRequest(IMSI, new RequestedVectors(1, null), HOME))
                .vectors()
                .getFirst();
        assertThat(card.authenticate(eps.rand(), eps.autn(), HOME)).isInstanceOf(Usim.Success.class);
        assertThat(card.authenticateIms(eps.rand(), eps.autn())).isInstanceOf(Usim.SynchFailure.class);
    }

    @Test
    void aCardThatIsAheadIsResynchronisedByItsOwnAutsOnly() {
        Usim card = new Usim(LabConfig.CREDENTIALS, new Sqn(1 << 20));
        Challenge.Aka stale = aka(null);
        Usim.SynchFailure failure = (Usim.SynchFailure) card.authenticateIms(stale.rand(), stale.autn());
        assertThat(authenticate(USER, Scheme.AKA, stale.rand().concat(Octets.zeros(14)))
                        .challenge())
                .isNull();

        Challenge.Aka fresh = aka(stale.rand().concat(failure.auts()));
        assertThat(card.authenticateIms(fresh.rand(), fresh.autn())).isEqualTo(new Usim.ImsSuccess(fresh.xres()));
    }

    /** The digests are from Python's hashlib. */
    @Test
    void aPasswordGivesADigestOverTheUserAsSent() {
        assertThat(authenticate(USER, Scheme.DIGEST, null).challenge())
                .isEqualTo(new Challenge.Digest(DOMAIN, Key.parse("f86e9338ccaf1965da598f1bf7abd710")));
        assertThat(authenticate(IMSI.digits(), Scheme.UNKNOWN, null).challenge())
                .isEqualTo(new Challenge.Digest(DOMAIN, Key.parse("e889078d656591f9c625384eff5643f1")));
        assertThat(store.find(IMSI).orElseThrow().sqn()).isEqualTo(Sqn.ZERO);
    }

    @Test
    void withoutAPasswordThereIsOnlyAka() {
        assertThat(authenticate(NEIGHBOUR, Scheme.UNKNOWN, null).challenge()).isInstanceOf(Challenge.Aka.class);
        assertThat(authenticate(NEIGHBOUR, Scheme.DIGEST, null).result())
                .isEqualTo(Result.ERROR_AUTH_SCHEME_NOT_SUPPORTED);
        assertThat(authenticate(USER, Scheme.OTHER, null).result()).isEqualTo(Result.ERROR_AUTH_SCHEME_NOT_SUPPORTED);
    }

    @Test
    void aServerNameThatNoStoreCanHoldIsRefused() {
        assertThat(assign(SERVER + "\0", ServerAssignmentRequest.Type.REGISTRATION)
                        .result())
                .isEqualTo(Result.INVALID_AVP_VALUE);
        assertThat(store.servingCscf(IMSI)).isEmpty();
    }

    private UserAuthorizationAnswer authorize(String user, String uri, boolean leaving) {
        return ask(new UserAuthorizationRequest(user, uri, DOMAIN, leaving));
    }

    private ServerAssignmentAnswer assign(String server, ServerAssignmentRequest.Type type) {
        return ask(new ServerAssignmentRequest(USER, URI, server, type));
    }

    private LocationInfoAnswer locate(String uri) {
        return ask(new LocationInfoRequest(uri));
    }

    private MultimediaAuthAnswer authenticate(String user, Scheme scheme, @Nullable Octets refused) {
        return ask(new MultimediaAuthRequest(
                user, user.equals(NEIGHBOUR) ? "sip:" + NEIGHBOUR : URI, SERVER, scheme, refused));
    }

    private Challenge.Aka aka(@Nullable Octets refused) {
        return (Challenge.Aka)
                Objects.requireNonNull(authenticate(USER, Scheme.AKA, refused).challenge());
    }

    private <A extends DiameterAnswer> A ask(DiameterRequest<A> request) {
        return world.await(cscf.request(request, cscf.newSession()));
    }
}
