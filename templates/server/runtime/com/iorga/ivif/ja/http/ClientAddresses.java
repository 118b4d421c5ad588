package com.iorga.ivif.ja.http;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Tells clients apart by their addresses, in a way that a client cannot choose. */
@ApplicationScoped
public class ClientAddresses {

    private static final Pattern FOR = Pattern.compile("(?i)(?:^|;)\\s*for=\"?([^;\"]*)");
    private static final Pattern WITH_PORT = Pattern.compile("\\[(.*)](?::\\d+)?|([^:]*):\\d+");
    /** One connection to the internet has all the IPv6 addresses that start with the same 64 bits. */
    private static final int NETWORK_BYTES = 8;

    @Inject
    @ConfigProperty(name = "ivif.proxy.count", defaultValue = "1")
    int proxies;

    /**
     * {@code forwarded} holds the request's X-Forwarded-For or Forwarded headers, if the server is set to trust them.
     * The servers take the first address in them, which the client may have written; the proxies add theirs last.
     */
    public String of(String reported, List<String> forwarded) {
        List<String> hops = forwarded.stream().flatMap(header -> Stream.of(header.split(","))).toList();
        if (hops.isEmpty()) {
            return networkOf(reported);
        }
        String hop = hops.get(Math.max(0, hops.size() - Math.max(1, proxies)));
        Matcher named = FOR.matcher(hop);
        return networkOf(named.find() ? named.group(1) : hop);
    }

    private static String networkOf(String written) {
        String address = written.trim();
        Matcher parts = WITH_PORT.matcher(address);
        if (parts.matches()) {
            address = parts.group(1) == null ? parts.group(2) : parts.group(1);
        }
        if (!address.contains(":")) {
            return address;
        }
        try {
            // In brackets, it is never looked up as a name.
            InetAddress parsed = InetAddress.getByName("[" + address.replaceFirst("%.*", "") + "]");
            byte[] bytes = parsed.getAddress();
            return bytes.length > NETWORK_BYTES
                    ? HexFormat.of().formatHex(bytes, 0, NETWORK_BYTES)
                    : parsed.getHostAddress();
        } catch (UnknownHostException notAnAddress) {
            return address;
        }
    }
}
