#!/usr/bin/env bash
# Makes the manual's pictures again, from Residua's own pages on the data in examples/.
# It needs Chromium. With pngquant the files are about a third of the size.
set -euo pipefail
cd "$(dirname "$0")/../.."
read -ra residua <<< "${RESIDUA:-./residua}"
pages=$(mktemp -d)
trap 'rm -rf "$pages"' EXIT

# page NAME STYLE ARGUMENTS...: writes a report, with a style that hides what the picture leaves out.
page() {
  "${residua[@]}" "${@:3}" -o "$pages/$1.html"
  echo "<style>$2</style>" >> "$pages/$1.html"
}

# picture NAME HEIGHT
picture() {
  local file=docs/images/$1.png
  local options=(--headless --disable-gpu --disable-background-networking --hide-scrollbars --virtual-time-budget=2000)
  # Chromium does not start as root without this option.
  if [ "$(id -u)" = 0 ]; then options+=(--no-sandbox); fi
  "${CHROMIUM:-chromium}" "${options[@]}" --user-data-dir="$pages/profile" --window-size="1000,$2" \
    --screenshot="$file" "file://$pages/$1.html" > "$pages/log" 2>&1 || { cat "$pages/log" >&2; exit 1; }
  if command -v pngquant > /dev/null; then pngquant --force --strip --nofs --output "$file" 128 "$file"; fi
}

# Only the first so many sections of a page are shown.
first() { echo "main > :nth-child(n + $(($1 + 2))) { display: none; }"; }
airline=(--transform log --order 0,1,1 --seasonal 0,1,1)

page report "$(first 2)" check examples/air-passengers.csv "${airline[@]}"
picture report 1000

page advice "header, main > :not(:has(.action)), .fold { display: none; }" check examples/nile.csv --order 0,0,0
picture advice 510

page forecast "$(first 1)" forecast examples/air-passengers.csv "${airline[@]}" --regressors td1 --horizon 24
picture forecast 575

page daily "$(first 4)" check examples/simulated-orders.csv --events examples/simulated-campaigns.csv
picture daily 1046

page batch "$(first 2)" check examples/simulated-shops.csv --by shop --span ..2023-12 "${airline[@]}" --replicates 0
picture batch 945

# The verdict and the first chart of two pages, one above the other.
bare="$(first 1) header > :not(.banner), figcaption { display: none; } body { padding-block: 0; } section { margin: 0; }"
page before "$bare" check examples/nile.csv --order 0,0,0
page after "$bare" check examples/nile.csv --order 0,0,0 --regressors LS1899
cat > "$pages/fault.html" << 'END'
<!DOCTYPE html>
<style>
  body { margin: 0; }
  p { margin: 14px 40px 0; font: 600 17px system-ui, sans-serif; color: #1b2129; }
  iframe { display: block; width: 100%; height: 410px; border: 0; }
</style>
<p>Before: the yearly flow of the Nile, modelled as noise about one mean</p>
<iframe src="before.html"></iframe>
<p>After: the same model, with the level shift that Residua advised</p>
<iframe src="after.html"></iframe>
END
picture fault 900
