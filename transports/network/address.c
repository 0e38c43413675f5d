/* Resolves and binds addresses. nanomsg can neither listen on a name nor choose a port. */

#include "address.h"

#include "messages/error.h"

#include <ifaddrs.h>
#include <nanomsg/nn.h>
#include <nanomsg/tcp.h>
#include <net/if.h>
#include <netinet/in.h>
#include <string.h>

/* Another program may take a port between its being found free and being bound. */
#define FREE_PORT_TRIES 8

int
address_open_socket (int domain, int protocol, GError **error)
{
  int socket = nn_socket (domain, protocol);
  const int yes = 1;

  if (socket < 0)
    {
      septet_fail (error, SEPTET_ERROR_NETWORK, "cannot use the network: %s",
                   nn_strerror (nn_errno ()));
      return -1;
    }
  nn_setsockopt (socket, NN_TCP, NN_TCP_NODELAY, &yes, sizeof yes);
  return socket;
}

/* nanomsg aborts if a socket that allows IPv6 connects to an IPv4 address. */
static void
set_family (int socket, const char *endpoint)
{
  int is_ipv4 = strchr (endpoint, '[') == NULL;

  nn_setsockopt (socket, NN_SOL_SOCKET, NN_IPV4ONLY, &is_ipv4, sizeof is_ipv4);
}

gboolean
address_connect (int socket, const char *endpoint)
{
  set_family (socket, endpoint);
  return nn_connect (socket, endpoint) >= 0;
}

/* Returns the host, without the brackets of an IPv6 address. */
static char *
split (const char *address, guint16 *port, GError **error)
{
  const char *colon = strrchr (address, ':');
  guint64 number;

  if (colon == NULL || colon == address
      || !g_ascii_string_to_unsigned (colon + 1, 10, 0, G_MAXUINT16, &number, NULL))
    {
      septet_fail (error, SEPTET_ERROR_INVALID,
                   "\"%s\" is not an address of the form HOST:PORT, such as 127.0.0.1:7070",
                   address);
      return NULL;
    }
  *port = number;
  if (address[0] == '[' && colon[-1] == ']')
    return g_strndup (address + 1, colon - address - 2);
  return g_strndup (address, colon - address);
}

static char *
join (const char *prefix, const char *host, guint16 port)
{
  return g_strdup_printf (strchr (host, ':') != NULL ? "%s[%s]:%u" : "%s%s:%u", prefix, host, port);
}

/* Prefers IPv4, so that both ends take a name with two addresses to mean the same one. */
static GInetAddress *
look_up (const char *host, const Progress *progress, GError **error)
{
  GInetAddress *chosen = g_inet_address_new_from_string (host);

  if (chosen != NULL)
    return chosen;

  g_autoptr (GResolver) resolver = g_resolver_get_default ();
  GList *found = g_resolver_lookup_by_name (resolver, host,
                                            progress != NULL ? progress->cancellable : NULL, NULL);
  if (found == NULL)
    {
      if (progress_check (progress, error))
        septet_fail (error, SEPTET_ERROR_NETWORK, "no machine named \"%s\" can be found", host);
      return NULL;
    }
  chosen = found->data;
  for (GList *at = g_list_last (found); at != NULL; at = at->prev)
    if (g_inet_address_get_family (at->data) == G_SOCKET_FAMILY_IPV4)
      chosen = at->data;
  g_object_ref (chosen);
  g_resolver_free_addresses (found);
  return chosen;
}

static char *
format_endpoint (GInetAddress *machine, guint16 port)
{
  g_autofree char *digits = g_inet_address_to_string (machine);

  return join ("tcp://", digits, port);
}

char *
address_dup_endpoint (const char *address, const Progress *progress, GError **error)
{
  guint16 port = 0;
  g_autofree char *host = split (address, &port, error);
  g_autoptr (GInetAddress) machine = host != NULL ? look_up (host, progress, error) : NULL;

  return machine != NULL ? format_endpoint (machine, port) : NULL;
}

/* 0 if there is none, with errno set. */
static guint16
find_free_port (GInetAddress *machine)
{
  g_autoptr (GSocketAddress) wanted = g_inet_socket_address_new (machine, 0);
  g_autoptr (GSocketAddress) given = NULL;
  g_autoptr (GSocket) probe = g_socket_new (g_inet_address_get_family (machine),
                                            G_SOCKET_TYPE_STREAM, G_SOCKET_PROTOCOL_TCP, NULL);

  if (probe != NULL && g_socket_bind (probe, wanted, FALSE, NULL))
    given = g_socket_get_local_address (probe, NULL);
  return given != NULL ? g_inet_socket_address_get_port (G_INET_SOCKET_ADDRESS (given)) : 0;
}

/* For a host that listens everywhere: an address by which other machines can reach it. */
static char *
dup_outward_host (void)
{
  struct ifaddrs *interfaces = NULL;
  char *host = NULL;

  if (getifaddrs (&interfaces) < 0)
    return g_strdup (g_get_host_name ());
  for (struct ifaddrs *at = interfaces; at != NULL && host == NULL; at = at->ifa_next)
    if (at->ifa_addr != NULL && at->ifa_addr->sa_family == AF_INET && (at->ifa_flags & IFF_RUNNING)
        && !(at->ifa_flags & IFF_LOOPBACK))
      {
        g_autoptr (GInetAddress) machine = g_inet_address_new_from_bytes (
            (const guint8 *)&((struct sockaddr_in *)at->ifa_addr)->sin_addr, G_SOCKET_FAMILY_IPV4);

        host = g_inet_address_to_string (machine);
      }
  freeifaddrs (interfaces);
  return host != NULL ? host : g_strdup ("127.0.0.1");
}

/* 0, or an errno. */
static int
try_binding (int socket, GInetAddress *machine, guint16 *port)
{
  gboolean is_any_port = *port == 0;
  int failure = EADDRINUSE;

  for (guint i = 0; i < (is_any_port ? FREE_PORT_TRIES : 1) && failure == EADDRINUSE; i++)
    {
      if (is_any_port)
        *port = find_free_port (machine);
      if (*port == 0)
        return EADDRNOTAVAIL;

      g_autofree char *endpoint = format_endpoint (machine, *port);
      set_family (socket, endpoint);
      failure = nn_bind (socket, endpoint) < 0 ? nn_errno () : 0;
    }
  return failure;
}

char *
address_bind (int socket, const char *address, GError **error)
{
  guint16 port = 0;
  g_autofree char *host = split (address, &port, error);
  g_autoptr (GInetAddress) machine = host != NULL ? look_up (host, NULL, error) : NULL;

  if (machine == NULL)
    return NULL;

  int failure = try_binding (socket, machine, &port);
  if (failure != 0)
    {
      septet_fail (error, SEPTET_ERROR_NETWORK, "cannot listen on %s: %s", address,
                   failure == EADDRINUSE      ? "the port is in use; choose another, or 0 for any"
                   : failure == EADDRNOTAVAIL ? "that is not an address of this machine"
                                              : nn_strerror (failure));
      return NULL;
    }

  g_autofree char *outward = g_inet_address_get_is_any (machine) ? dup_outward_host () : NULL;
  return join ("", outward != NULL ? outward : host, port);
}
