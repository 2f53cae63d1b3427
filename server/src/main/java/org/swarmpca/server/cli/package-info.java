/** The command line. No class of the server module is API; its flags, routes and JSON are. */
package org.swarmpca.server.cli;
