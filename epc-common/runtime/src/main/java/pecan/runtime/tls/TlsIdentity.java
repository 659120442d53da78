package pecan.runtime.tls;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.util.List;
import javax.net.ssl.KeyManager;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLEngine;
import javax.net.ssl.TrustManager;
import javax.net.ssl.TrustManagerFactory;
import pecan.runtime.document.BadInputException;
import pecan.runtime.world.Environment;
import pecan.runtime.world.Network;

/** A node's certificate and key, and the authorities whose certificates it accepts. */
public final class TlsIdentity {
    /** The file names' stem for the authorities, beside the nodes' names. */
    public static final String AUTHORITY = "ca";

    private static final char[] NO_PASSWORD = {};

    private final SSLContext context;
    private final boolean hasRsaKey;

    /** Throws {@link BadInputException} if a file is missing or will not do. */
    public TlsIdentity(Path folder, String node) {
        if (!Files.exists(certificateIn(folder, node))) {
            throw new BadInputException(
                    "there is no " + certificateIn(folder, node) + "; \"epc ca " + folder + "\" makes it");
        }
        List<X509Certificate> chain = Pem.certificates(certificateIn(folder, node));
        hasRsaKey = chain.getFirst().getPublicKey().getAlgorithm().equals("RSA");
        try {
            KeyManager[] keys = keys(chain, keyIn(folder, node));
            context = SSLContext.getInstance("TLS");
            context.init(keys, trusting(Pem.certificates(certificateIn(folder, AUTHORITY))), null);
        } catch (GeneralSecurityException | IOException e) {
            throw new BadInputException(
                    "the certificates of " + node + " in " + folder + " cannot be used: " + e.getMessage());
        }
    }

    /** For a server that asks its clients for no certificate. Throws {@link BadInputException} if a file will not do. */
    public static SSLContext ofServer(Path certificate, Path key) {
        try {
            SSLContext server = SSLContext.getInstance("TLS");
            server.init(keys(Pem.certificates(certificate), key), null, null);
            return server;
        } catch (GeneralSecurityException | IOException e) {
            throw new BadInputException(certificate + " and " + key + " cannot be used: " + e.getMessage());
        }
    }

    /** For a client that shows no certificate, and trusts this one. */
    public static SSLContext ofClient(X509Certificate trusted) {
        try {
            SSLContext client = SSLContext.getInstance("TLS");
            client.init(null, trusting(List.of(trusted)), null);
            return client;
        } catch (GeneralSecurityException | IOException e) {
            throw new BadInputException(
                    "the certificate of " + trusted.getSubjectX500Principal() + " cannot be used: " + e.getMessage());
        }
    }

    private static TrustManager[] trusting(List<X509Certificate> certificates)
            throws GeneralSecurityException, IOException {
        KeyStore authorities = emptyStore();
        for (X509Certificate authority : certificates) {
            authorities.setCertificateEntry(AUTHORITY + authorities.size(), authority);
        }
        TrustManagerFactory trust = TrustManagerFactory.getInstance("PKIX");
        trust.init(authorities);
        return trust.getTrustManagers();
    }

    private static KeyManager[] keys(List<X509Certificate> chain, Path key)
            throws GeneralSecurityException, IOException {
        KeyStore own = emptyStore();
        own.setKeyEntry("own", Pem.key(key, chain.getFirst()), NO_PASSWORD, chain.toArray(X509Certificate[]::new));
        KeyManagerFactory keys = KeyManagerFactory.getInstance("SunX509");
        keys.init(own, NO_PASSWORD);
        return keys.getKeyManagers();
    }

    public static Path certificateIn(Path folder, String name) {
        return folder.resolve(name + ".pem");
    }

    public static Path keyIn(Path folder, String name) {
        return folder.resolve(name + ".key");
    }

    /** A handler for the TCP connection, under one that sees what TLS carries. Each end must show a certificate. */
    public Network.TcpHandler secure(Environment env, Network.TcpHandler plain, boolean asClient, Duration patience) {
        SSLEngine engine = context.createSSLEngine();
        engine.setUseClientMode(asClient);
        engine.setNeedClientAuth(true);
        if (hasRsaKey && !asClient) {
            // Asked for a certificate in TLS 1.3 as the JDK asks, GnuTLS 3.7 (freeDiameter) does not offer an RSA one.
            engine.setEnabledProtocols(new String[] {"TLSv1.2"});
        }
        return new TlsStream(engine, plain, expiry -> env.schedule(patience, expiry));
    }

    /** The kind that does not spend time on deriving a key from a password. */
    private static KeyStore emptyStore() throws GeneralSecurityException, IOException {
        KeyStore store = KeyStore.getInstance("JKS");
        store.load(null, null);
        return store;
    }
}
