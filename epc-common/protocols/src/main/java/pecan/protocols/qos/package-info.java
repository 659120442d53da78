/** The QoS parameters of TS 23.401 §4.7.3, which every interface carries in a form of its own. */
@NullMarked
package pecan.protocols.qos;

import org.jspecify.annotations.NullMarked;
