use super::{context, decode, encode};
use hpke::{
    Deserializable, Kem, OpModeR, OpModeS, Serializable, aead::ChaCha20Poly1305, kdf::HkdfSha256,
    kem::X25519HkdfSha256 as X25519,
};
use sha2::{Digest, Sha256};
use vodozemac::{Ed25519PublicKey, Ed25519SecretKey, Ed25519Signature};

const RECOVERY_DIGITS: usize = 40;

/// A signing key and a sealing key, both derived from one seed.
#[derive(Clone)]
pub struct Identity {
    pub(super) seed: [u8; 32],
    opening: <X25519 as Kem>::PrivateKey,
    pub public: String,
}

fn digest(purpose: &str, bytes: &[u8]) -> [u8; 32] {
    Sha256::new().chain_update(context(purpose, "")).chain_update(bytes).finalize().into()
}

fn signing_key(seed: &[u8]) -> Ed25519SecretKey {
    Ed25519SecretKey::from_slice(&digest("signing", seed))
}

impl Identity {
    pub fn generate() -> Self {
        Self::from_seed(rand::random())
    }

    pub(super) fn from_seed(seed: [u8; 32]) -> Self {
        let (opening, sealing) = X25519::derive_keypair(&digest("sealing", &seed));
        let public = encode(&[signing_key(&seed).public_key().as_bytes(), &sealing.to_bytes()]);
        Self { seed, opening, public }
    }

    pub fn secret(&self) -> String {
        encode(&[&self.seed])
    }

    pub fn from_secret(secret: &str) -> Option<Self> {
        Some(Self::from_seed(decode(secret)?.try_into().ok()?))
    }

    pub(super) fn sign(&self, statement: &[u8]) -> String {
        encode(&[&signing_key(&self.seed).sign(statement).to_bytes()])
    }

    pub(super) fn open(&self, context: &[u8], sealed: &str) -> Option<Vec<u8>> {
        let sealed = decode(sealed)?;
        let (encapsulated, ciphertext) = sealed.split_at_checked(32)?;
        let encapsulated = Deserializable::from_bytes(encapsulated).ok()?;
        hpke::single_shot_open::<ChaCha20Poly1305, HkdfSha256, X25519>(
            &OpModeR::Base,
            &self.opening,
            &encapsulated,
            context,
            ciphertext,
            &[],
        )
        .ok()
    }

    /// This identity, for the holder of `key` alone.
    pub fn seal_to(&self, key: &str) -> Option<String> {
        PublicKey::parse(key)?.seal(&context("identity", &self.public), &self.seed)
    }

    /// Opens what `seal_to` made, if it is the identity that was expected.
    pub fn receive(&self, expected: &str, sealed: &str) -> Option<Self> {
        let seed = self.open(&context("identity", expected), sealed)?;
        Some(Self::from_seed(seed.try_into().ok()?)).filter(|identity| identity.public == expected)
    }

    /// A new recovery key, and this identity sealed to it.
    pub fn back_up(&self) -> Option<(String, String)> {
        let groups: Vec<_> =
            (0..RECOVERY_DIGITS / 4).map(|_| format!("{:04X}", rand::random::<u16>())).collect();
        let recovery_key = groups.join("-");
        let backup = self.seal_to(&Self::from_recovery_key(&recovery_key).public)?;
        Some((recovery_key, backup))
    }

    /// Case, spaces and dashes do not matter.
    pub fn from_recovery_key(typed: &str) -> Self {
        let digits: Vec<_> =
            typed.to_ascii_uppercase().replace('O', "0").bytes().filter(u8::is_ascii_alphanumeric).collect();
        Self::from_seed(digest("recovery", &digits))
    }
}

pub struct PublicKey {
    verifying: [u8; 32],
    sealing: <X25519 as Kem>::PublicKey,
}

impl PublicKey {
    pub fn parse(text: &str) -> Option<Self> {
        let bytes = decode(text)?;
        let (verifying, sealing) = bytes.split_first_chunk()?;
        Some(Self { verifying: *verifying, sealing: Deserializable::from_bytes(sealing).ok()? })
    }

    pub(super) fn verify(&self, statement: &[u8], signature: &str) -> Option<()> {
        let signature = Ed25519Signature::from_slice(&decode(signature)?).ok()?;
        Ed25519PublicKey::from_slice(&self.verifying).ok()?.verify(statement, &signature).ok()
    }

    pub(super) fn seal(&self, context: &[u8], secret: &[u8]) -> Option<String> {
        let (encapsulated, ciphertext) = hpke::single_shot_seal::<ChaCha20Poly1305, HkdfSha256, X25519>(
            &OpModeS::Base,
            &self.sealing,
            context,
            secret,
            &[],
        )
        .ok()?;
        Some(encode(&[&encapsulated.to_bytes(), &ciphertext]))
    }
}

/// Thirty digits for each key, in an order that both sides agree on.
pub fn safety_number(keys: &[&str]) -> String {
    let group = |bytes: &[u8]| bytes.iter().fold(0, |sum, byte| sum << 8 | u64::from(*byte)) % 100_000;
    let mut digests: Vec<_> = keys.iter().map(|key| digest("safety", key.as_bytes())).collect();
    digests.sort_unstable();
    let groups = digests.iter().flat_map(|digest| digest.chunks_exact(5));
    groups.map(|bytes| format!("{:05}", group(bytes))).collect::<Vec<_>>().join(" ")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_recovery_key_opens_its_backup_however_it_is_typed() {
        let ana = Identity::generate();
        let (key, backup) = ana.back_up().unwrap();
        let recover = |typed: &str| Identity::from_recovery_key(typed).receive(&ana.public, &backup);
        assert_eq!(recover(&key.to_lowercase().replace('-', " ")).unwrap().secret(), ana.secret());
        assert!(recover(&key[1..]).is_none());
    }

    #[test]
    fn both_sides_see_one_safety_number_until_a_key_changes() {
        let [ana, bo, cy] = [(); 3].map(|()| Identity::generate().public);
        assert_eq!(safety_number(&[&ana, &bo]), safety_number(&[&bo, &ana]));
        assert_ne!(safety_number(&[&ana, &bo]), safety_number(&[&ana, &cy]));
    }
}
