// The other end of UsrsctpTest:  usrsctp-peer listen|connect TEST_UDP_PORT
//
// Prints its own UDP address, sends messages, checks their echoes and echoes the test's. The end that connected shuts
// down. The UDP socket is ours rather than the library's, which would listen on every interface.
#include <arpa/inet.h>
#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>
#include <usrsctp.h>

enum { PORT = 5000, MESSAGES = 4, LENGTH = 65536, OUR_PPID = 27, TICK_MS = 10, LIFE_SECONDS = 50 };

static int udp, connecting, received, correct_echoes;
static struct socket *sctp;

static void check(int ok, const char *what) {
    if (!ok) {
        perror(what);
        exit(1);
    }
}

static int transmit(void *link, void *packet, size_t length, uint8_t tos, uint8_t dont_fragment) {
    return send(udp, packet, length, 0) < 0;
}

static void send_message(sctp_assoc_t id, int stream, uint32_t ppid, int flags, const char *data, size_t length) {
    struct sctp_sndinfo info = {.snd_sid = stream, .snd_flags = flags, .snd_ppid = ppid, .snd_assoc_id = id};
    check(usrsctp_sendv(sctp, data, length, NULL, 0, &info, sizeof info, SCTP_SENDV_SNDINFO, 0) >= 0, "send");
}

static const char *pattern(int stream) {
    static char data[LENGTH];
    for (int i = 0; i < LENGTH; i++) data[i] = (i + stream) % 251;
    return data;
}

static void on_change(const struct sctp_assoc_change *change) {
    if (change->sac_state != SCTP_COMM_UP) {
        const char *how = change->sac_state == SCTP_SHUTDOWN_COMP ? "shut down" : "failed";
        printf("%s after %d correct echoes\n", how, correct_echoes);
        exit(0);
    }
    for (int stream = 0; stream < MESSAGES; stream++) {
        int flags = stream % 2 ? SCTP_UNORDERED : 0;
        send_message(change->sac_assoc_id, stream, htonl(OUR_PPID), flags, pattern(stream), LENGTH);
    }
}

static void on_message(const struct sctp_rcvinfo *info, const char *data, size_t length) {
    if (ntohl(info->rcv_ppid) == OUR_PPID) {
        correct_echoes += length == LENGTH && !memcmp(data, pattern(info->rcv_sid), LENGTH);
    } else {
        send_message(info->rcv_assoc_id, info->rcv_sid, info->rcv_ppid, 0, data, length);
    }
    if (++received == 2 * MESSAGES && connecting) send_message(info->rcv_assoc_id, 0, 0, SCTP_EOF, "", 0);
}

static void read_messages(void) {
    static union { union sctp_notification notification; char data[2 * LENGTH]; } in;
    static size_t length;
    for (;;) {
        struct sctp_rcvinfo info;
        socklen_t info_length = sizeof info;
        unsigned info_type = 0;
        int flags = 0;
        ssize_t part = usrsctp_recvv(sctp, in.data + length, sizeof in - length, NULL, NULL, &info, &info_length,
                                     &info_type, &flags);
        if (part <= 0) return;
        length += part;
        if (!(flags & MSG_EOR)) continue;
        if (flags & MSG_NOTIFICATION) on_change(&in.notification.sn_assoc_change);
        else on_message(&info, in.data, length);
        length = 0;
    }
}

static void open_sctp(void) {
    usrsctp_init_nothreads(0, transmit, NULL);
    usrsctp_register_address(&udp);
    check((sctp = usrsctp_socket(AF_CONN, SOCK_SEQPACKET, IPPROTO_SCTP, NULL, NULL, 0, NULL)) != NULL, "socket");
    int on = 1, buffer = 4 * MESSAGES * LENGTH;
    struct sctp_event changes = {.se_assoc_id = SCTP_FUTURE_ASSOC, .se_type = SCTP_ASSOC_CHANGE, .se_on = 1};
    usrsctp_set_non_blocking(sctp, 1);
    usrsctp_setsockopt(sctp, SOL_SOCKET, SO_SNDBUF, &buffer, sizeof buffer);
    usrsctp_setsockopt(sctp, IPPROTO_SCTP, SCTP_NODELAY, &on, sizeof on);
    usrsctp_setsockopt(sctp, IPPROTO_SCTP, SCTP_RECVRCVINFO, &on, sizeof on);
    usrsctp_setsockopt(sctp, IPPROTO_SCTP, SCTP_EVENT, &changes, sizeof changes);
    struct sockaddr_conn link = {.sconn_family = AF_CONN, .sconn_port = htons(PORT), .sconn_addr = &udp};
    check(!usrsctp_bind(sctp, (struct sockaddr *)&link, sizeof link), "bind");
    if (connecting) usrsctp_connect(sctp, (struct sockaddr *)&link, sizeof link);
    else check(!usrsctp_listen(sctp, 1), "listen");
}

int main(int count, char **arguments) {
    check(count == 3, "usage");
    alarm(LIFE_SECONDS);
    connecting = !strcmp(arguments[1], "connect");
    struct sockaddr_in address = {.sin_family = AF_INET, .sin_port = htons(atoi(arguments[2]))};
    address.sin_addr.s_addr = htonl(INADDR_LOOPBACK);
    socklen_t length = sizeof address;
    udp = socket(AF_INET, SOCK_DGRAM, 0);
    check(!connect(udp, (struct sockaddr *)&address, length), "connect");
    getsockname(udp, (struct sockaddr *)&address, &length);
    open_sctp();
    printf("127.0.0.1:%d\n", ntohs(address.sin_port));
    fflush(stdout);
    for (;;) {
        char packet[2048];
        if (poll(&(struct pollfd){udp, POLLIN}, 1, TICK_MS) > 0) {
            ssize_t size = recv(udp, packet, sizeof packet, 0);
            check(size > 0, "recv");
            usrsctp_conninput(&udp, packet, size, 0);
        } else {
            usrsctp_handle_timers(TICK_MS);
        }
        read_messages();
    }
}
