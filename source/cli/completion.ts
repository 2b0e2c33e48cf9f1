import {writeAll} from '../system/write.js';

// No script expands a name: each is only read, compared and quoted. Where nothing is offered, the shell offers files.
const scripts: Readonly<Record<string, string>> = {
	bash: `# Add to ~/.bashrc: eval "$(inkmenu --completion bash)"
_inkmenu() {
	local words=() word typed line index piece=$2
	# bash splits words at ":" and "=", so they are read from the line again.
	if [ -n "$COMP_LINE" ]; then
		line=\${COMP_LINE:0:\${COMP_POINT:-\${#COMP_LINE}}}
		read -a words <<< "$line"
		case $line in *[!\\\\]' ') words+=('') ;; esac
	else
		words=("\${COMP_WORDS[@]:0:COMP_CWORD+1}")
	fi
	index=$((\${#words[@]} - 1))
	words[index]=\${words[index]#[\\"\\']}
	typed=\${words[index]}
	[ $# -ge 2 ] || piece=\${COMP_WORDS[COMP_CWORD]#:}
	local quote=\${COMP_WORDS[COMP_CWORD]:0:1} done=
	case $typed in *[:=]*) case $piece in *[:=]*) ;; *) done=\${typed%"\${typed##*[:=]}"} ;; esac ;; esac
	COMPREPLY=()
	while IFS= read -r word; do
		word=\${word%%$'\\t'*}
		word=\${word#"$done"}
		case $quote in
		\\'|\\") case $word in *[\\'\\"\\\\$\\\`!]*) continue ;; esac ;;
		*) printf -v word %q "$word" ;;
		esac
		COMPREPLY+=("$word")
	done < <(inkmenu --complete "\${words[@]:1}" 2>/dev/null </dev/null)
	# The value of a key follows its "=" directly.
	case \${COMPREPLY[*]} in *=) compopt -o nospace 2>/dev/null ;; esac
	return 0
}
complete -o default -F _inkmenu inkmenu
`,
	zsh: `#compdef inkmenu
# Add to ~/.zshrc, after compinit: eval "$(inkmenu --completion zsh)"
_inkmenu() {
	local -a offers
	local line name
	for line in "\${(@f)$(inkmenu --complete "\${(@Q)words[2,CURRENT-1]}" "\${(Q)PREFIX}" 2>/dev/null </dev/null)}"; do
		[[ -n $line ]] || continue
		name=\${\${line%%$'\\t'*}//\\\\/\\\\\\\\}
		offers+=("\${name//:/\\\\:}\${\${line#*$'\\t'}:+:}\${line#*$'\\t'}")
	done
	if [[ $offers[1] = *= ]]; then _describe inkmenu offers -S ''; else _describe inkmenu offers || _files; fi
}
if [[ $funcstack[1] = _inkmenu ]]; then _inkmenu "$@"; else compdef _inkmenu inkmenu; fi
`,
	fish: `# Save as ~/.config/fish/completions/inkmenu.fish
function __inkmenu_complete
	set -l typed (commandline -ct | string unescape)
	inkmenu --complete (commandline -opc)[2..-1] "$typed" 2>/dev/null </dev/null
	or true
end
complete -c inkmenu -a '(__inkmenu_complete)'
`,
};

/** `--completion`: prints a shell's script. */
export function printCompletion(shell: string): void {
	writeAll(1, scripts[shell] ?? '');
}
