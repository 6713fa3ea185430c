//! The user's text as pdfLaTeX can set it, with no package beyond LaTeX's own.

use unicode_normalization::UnicodeNormalization;

use crate::base::signs;

/// Each word is some characters, and then the mathematics that sets them.
const MATHEMATICS: &str = r"
    α\alpha β\beta γ\gamma δ\delta εϵɛ\varepsilon ζ\zeta η\eta θ\theta ϑ\vartheta ι\iota κ\kappa λ\lambda μµ\mu ν\nu ξ\xi
    οo π\pi ϖ\varpi ρ\rho ϱ\varrho σ\sigma ς\varsigma τ\tau υ\upsilon φ\varphi ϕ\phi χ\chi ψ\psi ω\omega
    Γ\Gamma Δ∆\Delta Θ\Theta Λ\Lambda Ξ\Xi Π∏\Pi Σ∑\Sigma Υ\Upsilon Φ\Phi Ψ\Psi Ω\Omega
    Α\mathrm{A} Β\mathrm{B} Ε\mathrm{E} Ζ\mathrm{Z} Η\mathrm{H} Ι\mathrm{I} Κ\mathrm{K} Μ\mathrm{M} Ν\mathrm{N}
    Ο\mathrm{O} Ρ\mathrm{P} Τ\mathrm{T} Χ\mathrm{X}
    ¬\neg ∧⋀\wedge ∨⋁\vee ⊻\underline{\vee} ⊼\overline{\wedge} ⊽\overline{\vee} ∀\forall ∃\exists ∄\not\exists ⊤\top ⊥⟂\bot
    ⊢\vdash ⊣\dashv ⊨⊧\models ⊬\not\vdash ⊭\not\models ≡\equiv ≢\not\equiv ≈\approx ∼\sim ≃\simeq ≅\cong ∝\propto
    ≤⩽\leq ≥⩾\geq ≠\neq ≪\ll ≫\gg ≺\prec ≻\succ ≼⪯\preceq ≽⪰\succeq ≐\doteq ⋖<\!\!\cdot ⋗\cdot\!\!> ≔:=
    ∅⌀\emptyset ∈∊\in ∉\notin ∋\ni ∪⋃\cup ∩⋂\cap ⊂\subset ⊃\supset ⊆\subseteq ⊇\supseteq ⊄\not\subset ⊈\not\subseteq
    ∖\setminus ⊎\uplus ␣⊔\sqcup ⊓\sqcap ⊑\sqsubseteq ⊒\sqsupseteq
    →\rightarrow ←⟵\leftarrow ↑\uparrow ↓\downarrow ↔⟷\leftrightarrow ↦\mapsto ⇒\Rightarrow ⇐⟸\Leftarrow ⇔⟺\Leftrightarrow
    ⇑\Uparrow ⇓\Downarrow ↗\nearrow ↘\searrow
    •\bullet ·\cdot ∘◦○\circ ⋆★\star ⋄◇◊\diamond …\ldots ⋯\cdots ×✗\times ÷\div ±\pm ∓\mp ⊕\oplus ⊖\ominus ⊗\otimes ⊙\odot
    ⋈\bowtie ∥‖\parallel ∞\infty ∂\partial ∇\nabla ∫\int ✓√\surd ℵ\aleph ℓ\ell ℘\wp †\dagger ‡\ddagger ″''
    □◻\sqcap\llap{$\sqcup$} ⚠△\triangle ▶▸▷\triangleright ◀◁\triangleleft ♠\spadesuit ♣\clubsuit ♥♡\heartsuit ♦♢\diamondsuit
    ‹⟨〈\langle ›⟩〉\rangle ⌈\lceil ⌉\rceil ⌊\lfloor ⌋\rfloor ⟦{[\![} ⟧{]\!]}";

/// Braces keep `[` and `*` from being taken for options of `\\`, and pairs such as `--` from joining.
pub fn escaped(text: &str) -> String {
    // An accent that is a character of its own joins its letter.
    text.nfc().map(|own| spelt(own).unwrap_or_else(|| format!("{{[}}U+{:04X}{{]}}", own as u32))).collect()
}

fn spelt(character: char) -> Option<String> {
    Some(match character {
        '\\' => "\\textbackslash{}".to_owned(),
        '~' => "\\textasciitilde{}".to_owned(),
        '^' => "\\textasciicircum{}".to_owned(),
        '<' => "\\textless{}".to_owned(),
        '>' => "\\textgreater{}".to_owned(),
        '\'' => "\\textquotesingle{}".to_owned(),
        '`' => "\\textasciigrave{}".to_owned(),
        '"' => "\\textquotedbl{}".to_owned(),
        '{' | '}' | '$' | '&' | '#' | '%' | '_' => format!("\\{character}"),
        '[' | ']' | '*' | '-' | ',' => format!("{{{character}}}"),
        // In a Spanish document `~` takes what follows it.
        _ if character.is_whitespace() => "\\ ".to_owned(),
        '!'..='~' => character.to_string(),
        _ if let Some(mathematics) = mathematics(character) => format!("${mathematics}$"),
        '¡' | '¿' | '«' | '»' | 'º' | 'ª' | '°' | '§' | '¶' | '£' | '€' | 'À'..='ÿ' => {
            character.to_string()
        }
        _ if signs::plain(character) != character => return spelt(signs::plain(character)),
        _ => return variant(character),
    })
}

fn mathematics(character: char) -> Option<&'static str> {
    let word = MATHEMATICS.split_whitespace().find(|word| !character.is_ascii() && word.contains(character))?;
    Some(word.trim_start_matches(|own: char| !own.is_ascii()))
}

/// A lowered or raised character, or a letter in a mathematical typeface.
fn variant(character: char) -> Option<String> {
    let plain = character.to_string().nfkc().collect::<String>().parse().ok().filter(|&own: &char| own != character)?;
    let plain = spelt(plain)?;
    Some(match character {
        '₀'..='ₜ' | 'ᵢ'..='ᵪ' => format!("\\textsubscript{{{plain}}}"),
        '⁰'..='ⁿ' | '¹' | '²' | '³' | 'ʰ'..='ʸ' | 'ᴬ'..='ᵡ' => format!("\\textsuperscript{{{plain}}}"),
        _ => plain,
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn signs_and_their_variants_are_set() {
        assert_eq!(escaped("¬Σ∧⊢"), r"$\neg$$\Sigma$$\wedge$$\vdash$");
        assert_eq!(escaped("q₁ⁿ 𝜀∗n\u{303}"), r"q\textsubscript{1}\textsuperscript{n}\ $\varepsilon${*}ñ");
        assert_eq!(escaped("漢\u{7}"), "{[}U+6F22{]}{[}U+0007{]}");
    }

    #[test]
    fn the_whole_greek_alphabet_is_set() {
        let alphabet: String = ('α'..='ω').chain('Α'..='Ρ').chain('Σ'..='Ω').collect();
        assert!(!escaped(&alphabet).contains("U+"));
    }
}
