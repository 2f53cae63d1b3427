package org.swarmpca.server.http;

import java.io.IOException;
import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.NetworkInterface;
import java.net.URI;
import java.util.ArrayList;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * Where a server listens, and how it is reached.
 *
 * @param address port 0 takes any free one
 * @param publicUrl its address outside, if a proxy or container gives it another
 * @param presenter the secret of the presenter link, if it is shared
 */
public record Hosting(
    InetSocketAddress address, @Nullable URI publicUrl, @Nullable String presenter) {
  public boolean shared() {
    return presenter != null;
  }

  /** The address that others should open. */
  public String url(int port) {
    if (publicUrl != null) {
      return publicUrl.getScheme() + "://" + publicUrl.getAuthority() + "/";
    }
    InetAddress listening = address.getAddress();
    String host = (listening.isAnyLocalAddress() ? onNetwork() : listening).getHostAddress();
    return "http://" + (host.contains(":") ? "[" + host + "]" : host) + ":" + port + "/";
  }

  /** A real adapter's address before those of bridges and tunnels, which a class cannot reach. */
  private static InetAddress onNetwork() {
    try {
      var real = new ArrayList<NetworkInterface>();
      for (NetworkInterface adapter : NetworkInterface.networkInterfaces().toList()) {
        if (adapter.isUp() && !adapter.isLoopback()) {
          real.add(adapter);
        }
      }
      return real.stream()
          .sorted(
              Comparator.comparing(
                  adapter ->
                      adapter.getName().matches("(docker|br|veth|vir|vm|u?tun|tap|wg|tail).*")))
          .flatMap(NetworkInterface::inetAddresses)
          .filter(each -> each instanceof Inet4Address && !each.isLinkLocalAddress())
          .findFirst()
          .orElse(InetAddress.getLoopbackAddress());
    } catch (IOException e) {
      return InetAddress.getLoopbackAddress();
    }
  }
}
