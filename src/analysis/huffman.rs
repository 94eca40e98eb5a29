//! Huffman's code: the prefix code with the least mean word length.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

/// A word of zeros and ones for each of these positive rates. A lone symbol needs no bits.
pub(super) fn huffman_words(rates: &[f64]) -> Vec<String> {
    let mut words = vec![String::new(); rates.len()];
    // Positive floats sort as their bits do. Ties go by symbol, so the code is always the same.
    let leaves = rates.iter().enumerate();
    let mut trees: BinaryHeap<_> =
        leaves.map(|(symbol, rate)| Reverse((rate.to_bits(), vec![symbol]))).collect();
    while let (Some(Reverse(rarer)), Some(Reverse(commoner))) = (trees.pop(), trees.pop()) {
        for (bit, symbols) in [('0', &commoner.1), ('1', &rarer.1)] {
            for &symbol in symbols {
                words[symbol].insert(0, bit);
            }
        }
        let rate = f64::from_bits(rarer.0) + f64::from_bits(commoner.0);
        trees.push(Reverse((rate.to_bits(), [commoner.1, rarer.1].concat())));
    }
    words
}

#[cfg(test)]
mod tests {
    use super::huffman_words;

    #[test]
    fn rates_that_are_powers_of_two_get_their_logarithms() {
        let words = huffman_words(&[0.125, 0.5, 0.125, 0.25]);
        assert_eq!(words.iter().map(String::len).collect::<Vec<_>>(), [3, 1, 3, 2]);
        assert_eq!(huffman_words(&[0.3]), [""]);
    }
}
