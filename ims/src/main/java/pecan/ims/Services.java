package pecan.ims;

import pecan.runtime.config.ImsConfig;
import pecan.runtime.sip.SipEndpoint;
import pecan.runtime.world.Environment;

/** What the parts of the call server share. */
record Services(Environment env, ImsConfig config, SipEndpoint sip, SipPorts ports, RxSessions policy) {}
