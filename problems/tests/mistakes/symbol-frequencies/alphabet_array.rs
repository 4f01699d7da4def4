// like: letters_only
fn main() {
    let mut line = String::new();
    std::io::stdin().read_line(&mut line).unwrap();
    let text = line.trim_end_matches('\n').as_bytes();
    let mut counts = [0usize; 26];
    for &c in text {
        counts[c.wrapping_sub(b'a') as usize] += 1;
    }
    println!("{}", counts.iter().filter(|&&n| n > 0).count());
    for (c, n) in ('a'..='z').zip(counts).filter(|pair| pair.1 > 0) {
        println!("{} {}", c, 100.0 * n as f64 / text.len() as f64);
    }
}
