# Run deploy/packaging/build first. The context is the folder deploy:
#   docker build -t pecan:0.1.0 -f deploy/containers/Dockerfile deploy
FROM debian:12-slim AS archive
ADD target/packages/pecan-*-linux-*.tar.gz /archive/
RUN mv /archive/pecan-* /pecan

FROM debian:12-slim
# For a P-GW's TUN device and NAT, and for the kernel's SCTP.
RUN apt-get update \
 && apt-get install -y --no-install-recommends iproute2 nftables libsctp1 \
 && rm -rf /var/lib/apt/lists/* \
 && useradd --uid 10001 --user-group --home-dir /var/lib/pecan --create-home pecan
COPY --from=archive /pecan /usr/lib/pecan
COPY containers/pecan containers/pecan-probe /usr/local/bin/
ENV PATH=/usr/lib/pecan:$PATH \
    EPC_CONFIG=/etc/pecan/pecan.yaml \
    EPC_STATE=/var/lib/pecan/state \
    JDK_JAVA_OPTIONS=-XX:MaxRAMPercentage=70
USER 10001:10001
ENTRYPOINT ["pecan"]
