// Each script passes the words so far to `bogie completion --words`, and offers the lines that it prints. No line
// is evaluated, split or used as a glob. The line `:files` asks for the shell's own file names.

const BASH = `_bogie() {
  local word words=() found=()
  # bash splits a word at = and :, which YAML and ROS arguments are full of.
  local joined=1
  for word in "\${COMP_WORDS[@]:1:COMP_CWORD}"; do
    if [[ $word =~ ^[=:]+$ && \${#words[@]} -gt 0 ]] || [[ $joined == 0 && -n $word ]]; then
      words[\${#words[@]} - 1]+=$word
    else
      words+=("$word")
    fi
    [[ $word =~ ^[=:]+$ ]]
    joined=$?
  done
  while IFS= read -r word; do
    if [[ $word == :files ]]; then
      compopt -o default 2>/dev/null
    elif [[ $word == '{'* && \${COMP_WORDS[COMP_CWORD]} != [\\"\\']* ]]; then
      found+=("\\"$word\\"")
    else
      found+=("$word")
    fi
  done < <(command bogie completion --words -- "\${words[@]}" 2>/dev/null)
  COMPREPLY=("\${found[@]}")
}
complete -F _bogie bogie`;

const ZSH = `#compdef bogie
_bogie() {
  local -a found
  found=(\${(f)"$(command bogie completion --words -- "\${(@Q)words[2,CURRENT-1]}" "$PREFIX" 2>/dev/null)"})
  if [[ $found[1] == :files ]]; then
    _files
  else
    compadd -a found
  fi
}
if [[ $funcstack[1] == _bogie ]]; then
  _bogie "$@"
else
  (( $+functions[compdef] )) || { autoload -Uz compinit && compinit; }
  compdef _bogie bogie
fi`;

const FISH = `function __bogie_complete
    set -l earlier (commandline -opc)
    set -l current (commandline -ct)
    for word in (command bogie completion --words -- $earlier[2..] "$current" 2>/dev/null)
        if test "$word" = :files
            __fish_complete_path "$current"
        else
            printf '%s\\n' $word
        end
    end
end
complete --command bogie --no-files --arguments '(__bogie_complete)'`;

export const SCRIPTS: ReadonlyMap<string, string> = new Map([
  ["bash", BASH],
  ["zsh", ZSH],
  ["fish", FISH],
]);
