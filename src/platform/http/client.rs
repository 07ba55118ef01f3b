use crate::platform::settings::Settings;
use axum::extract::{ConnectInfo, Request};
use std::net::{IpAddr, Ipv4Addr, Ipv6Addr, SocketAddr};

/// Where a request came from, as far as limits are concerned.
#[derive(Clone)]
pub struct Client {
    pub address: IpAddr,
    pub user_agent: String,
}

impl Client {
    pub fn of(request: &Request, settings: &Settings) -> Self {
        let peer = request.extensions().get::<ConnectInfo<SocketAddr>>();
        let mut address = peer.map_or(Ipv4Addr::LOCALHOST.into(), |peer| peer.ip().to_canonical());
        // Each proxy appends its own peer, so only the right-hand end of the list can be believed.
        let forwarded =
            request.headers().get_all("x-forwarded-for").iter().filter_map(|value| value.to_str().ok());
        for hop in forwarded.flat_map(|list| list.split(',')).rev() {
            match hop.trim().parse::<IpAddr>() {
                Ok(hop) if settings.trusted_proxies.iter().any(|proxy| proxy.contains(&address)) => {
                    address = hop.to_canonical();
                }
                _ => break,
            }
        }
        // One IPv6 subscriber has a whole /64 to choose from.
        if let IpAddr::V6(full) = address {
            address = Ipv6Addr::from_bits(full.to_bits() >> 64 << 64).into();
        }
        Self {
            address,
            user_agent: super::header_text(request.headers(), "user-agent").chars().take(300).collect(),
        }
    }

    pub fn current() -> Self {
        super::extension()
            .unwrap_or(Self { address: Ipv4Addr::UNSPECIFIED.into(), user_agent: String::new() })
    }
}
