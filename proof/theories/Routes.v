(** A node gives each agent a route: witnesses that it finds, in order, with their possible times. *)
From Polyevac Require Export Schedule Times.

(** [gap] is at most the time from the stop before. *)
Record stop := { witness : Z; gap : Z; found : times }.
Definition route := list stop.
Definition node := list route.

Section Code.
  Context {c : claim} {g : grid}.
  Open Scope Z_scope.

  Definition outset : stop := {| witness := 0; gap := 0; found := {| earliest := 0; latest := 0; holes := [] |} |}.

  Definition retime (f : times -> times) (e : stop) : stop :=
    {| witness := witness e; gap := gap e; found := f (found e) |}.

  (** The stop before the route is made at t or later. *)
  Fixpoint postpone (t : Z) (r : route) : route :=
    match r with
    | [] => []
    | e :: rest =>
      let t := t + gap e in
      if t <=? earliest (found e) then r
      else let e := retime (not_before t) e in e :: postpone (earliest (found e)) rest
    end.

  (** Puts a stop before a route, early enough for it. *)
  Definition link (e : stop) (r : route) : route :=
    match r with
    | [] => e
    | next :: _ =>
      let t := latest (found next) - gap next in
      if latest (found e) <=? t then e else retime (not_after t) e
    end :: r.

  Fixpoint narrow (v : Z) (f : times -> times) (r : route) : route :=
    match r with
    | [] => []
    | e :: rest =>
      if witness e =? v then let e := retime f e in e :: postpone (earliest (found e)) rest
      else link e (narrow v f rest)
    end.

  Definition insert (m : chart) (v : Z) (before : stop) (r : route) : route :=
    let way := below m (witness before) v in
    let t := earliest (found before) + way in
    link {| witness := v; gap := way; found := {| earliest := t; latest := cost; holes := [] |} |}
      match r with
      | [] => []
      | e :: rest => postpone t ({| witness := witness e; gap := below m v (witness e); found := found e |} :: rest)
      end.

  Definition too_long (m : chart) (v : Z) (before : stop) (r : route) : bool :=
    let t := earliest (found before) + below m (witness before) v in
    match r with
    | [] => cost <? t
    | e :: _ => latest (found e) <? t + below m v (witness e)
    end.

  (** The routes with v in them, each with the witness before v. It leaves out those that are too
      long, unless they are wanted. *)
  Fixpoint insertions (m : chart) (wanted : Z -> bool) (v : Z) (before : stop) (r : route) : list (Z * route) :=
    let later := match r with
                 | [] => []
                 | e :: rest => map (fun x => (fst x, link e (snd x))) (insertions m wanted v e rest)
                 end in
    if too_long m v before r && negb (wanted (witness before)) then later
    else (witness before, insert m v before r) :: later.

  (** The route through these witnesses, with only the times that its length gives. *)
  Fixpoint through (m : chart) (before : stop) (l : list Z) : route :=
    match l with
    | [] => []
    | v :: rest =>
      let way := below m (witness before) v in
      let e := {| witness := v; gap := way;
                  found := {| earliest := earliest (found before) + way; latest := cost; holes := [] |} |} in
      link e (through m e rest)
    end.

  (** Whether the route makes these stops in this order, perhaps among others. *)
  Fixpoint includes (l : list Z) (r : route) : bool :=
    match l, r with
    | [], _ => true
    | _, [] => false
    | v :: others, e :: rest => includes (if witness e =? v then others else l) rest
    end.

  Definition route_of (x : node) (a : nat) : route := nth a x [].

  Fixpoint with_route (x : node) (a : nat) (r : route) : node :=
    match x, a with
    | [], _ => []
    | _ :: rest, O => r :: rest
    | first :: rest, S a => first :: with_route rest a r
    end.

  Definition has (v : Z) (r : route) : bool := existsb (fun e => witness e =? v) r.
End Code.

Section Meaning.
  Context {c : claim} {g : grid} (s : schedule).

  Definition fits (a : nat) (e : stop) : Prop := on s a (witness e) /\ allows (found e) (time s (witness e)).

  (** The agent makes the route's stops after u. *)
  Fixpoint after (a : nat) (u : Z) (r : route) : Prop :=
    match r with
    | [] => True
    | e :: rest =>
      (target (witness e) /\ finder s (witness e) = a) /\
      0 <= IZR (gap e) <= time s (witness e) - time s u /\
      allows (found e) (time s (witness e)) /\ after a (witness e) rest
    end.

  Definition follows (x : node) : Prop := forall a, after a 0 (route_of x a).

  Lemma after_in a r e : In e r -> forall u, after a u r ->
    target (witness e) /\ finder s (witness e) = a /\ time s u <= time s (witness e) /\
    allows (found e) (time s (witness e)).
  Proof.
    induction r as [|first r IH]; [easy|]. intros [-> | I] u ([] & G & A & Rest); [|apply IH in Rest; trivial];
      intuition lra.
  Qed.

  Lemma follows_in x r e : follows x -> In r x -> In e r -> target (witness e) /\ allows (found e) (time s (witness e)).
  Proof.
    intros F (a & _ & <-)%(In_nth _ _ []) E. generalize (after_in a _ e E _ (F a)). tauto.
  Qed.

  Lemma has_sound v r : has v r = true -> exists e, In e r /\ witness e = v.
  Proof. intros (e & E & W%Z.eqb_eq)%existsb_exists. eauto. Qed.

  Lemma postpone_sound a r : forall u t, IZR t <= time s u -> after a u r -> after a u (postpone t r).
  Proof.
    induction r as [|e r IH]; trivial. intros u t T H. cbn [postpone]. destruct (_ <=? _)%Z; trivial.
    destruct H as (W & G & A & Rest). apply (not_before_sound (t + gap e)) in A; [|push_IZR; lra].
    refine (conj W (conj G (conj A _))). apply IH; [apply A | trivial].
  Qed.

  Lemma link_sound a u e r : after a u (e :: r) -> after a u (link e r).
  Proof.
    destruct r as [|next r]; trivial. unfold link. destruct (_ <=? _)%Z; trivial.
    intros (W & G & A & Rest). refine (conj W (conj G (conj _ Rest))). apply not_after_sound; trivial.
    destruct Rest as (_ & ? & (_ & ? & _) & _). push_IZR. cbn [witness retime]. lra.
  Qed.

  Lemma narrow_sound a v f r :
    (target v -> finder s v = a -> forall ts, allows ts (time s v) -> allows (f ts) (time s v)) ->
    forall u, after a u r -> after a u (narrow v f r).
  Proof.
    intros F. induction r as [|e r IH]; trivial. intros u (W & G & A & Rest). cbn [narrow].
    destruct (Z.eqb_spec (witness e) v) as [<-|].
    - apply F in A; try easy. refine (conj W (conj G (conj A _))). apply postpone_sound; [apply A | trivial].
    - apply link_sound. cbn. auto.
  Qed.

  Lemma with_route_sound x a r : follows x -> after a 0 r -> follows (with_route x a r).
  Proof.
    intros F A b. enough (route_of (with_route x a r) b = route_of x b \/ b = a /\ route_of (with_route x a r) b = r)
      as [-> | [-> ->]] by trivial.
    clear. revert a b. induction x as [|first x IH]; intros [|a] [|b]; cbn; auto.
    destruct (IH a b) as [|[]]; auto.
  Qed.

  Context {ok : checked} (Valid : valid s).

  Lemma outset_fits a : fits a outset.
  Proof. split; [now left|]. cbn. rewrite start_time by trivial. repeat split; cbn; trivial; lra. Qed.

  Lemma insert_sound a v before r :
    target v -> finder s v = a -> fits a before -> after a (witness before) r ->
    time s (witness before) <= time s v ->
    match r with [] => True | e :: _ => time s v <= time s (witness e) end ->
    too_long (charts a) v before r = false /\ after a (witness before) (insert (charts a) v before r).
  Proof.
    intros V F (On & Early & _) After Before Next.
    pose proof (walk s Valid a _ v On V F Before) as Way. pose proof (time_range s Valid v V) as Range.
    unfold too_long, insert. set (t := (earliest _ + _)%Z).
    assert (T : IZR t <= time s v) by (unfold t; push_IZR; lra).
    assert (A : allows {| earliest := t; latest := cost; holes := [] |} (time s v)) by (repeat split; cbn; trivial; lra).
    destruct r as [|e r].
    - split; [apply Z.ltb_ge, le_IZR; lra | now apply link_sound].
    - destruct After as ([W Finder] & _ & Allows & Rest).
      pose proof (walk s Valid a v _ (or_intror (conj V F)) W Finder Next). split.
      + apply Z.ltb_ge, le_IZR. rewrite plus_IZR. destruct Allows as (_ & ? & _). lra.
      + apply link_sound. refine (conj (conj V F) (conj Way (conj A _))). apply postpone_sound; cbn; auto.
  Qed.

  Lemma insertions_sound a wanted v r : target v -> finder s v = a ->
    forall before, fits a before -> after a (witness before) r -> time s (witness before) <= time s v ->
    exists x, In x (insertions (charts a) wanted v before r) /\ after a (witness before) (snd x).
  Proof.
    intros V F. induction r as [|e r IH]; intros before Fits After Before; cbn [insertions];
      pose proof (insert_sound a v before _ V F Fits After Before) as Here.
    - destruct Here as [-> Here]; trivial. eexists. split; [now left | trivial].
    - destruct (Rle_dec (time s v) (time s (witness e))).
      + destruct Here as [-> Here]; trivial. eexists. split; [now left | trivial].
      + destruct After as (W & G & A & Rest). destruct (IH e) as (x & X & Later); [split; unfold on; auto | trivial | lra|].
        exists (fst x, link e (snd x)). split; [|apply link_sound; cbn; auto].
        destruct (_ && _); [|right]; apply in_map_iff; eauto.
  Qed.

  Lemma through_sound a r : forall l u before, includes l r = true -> after a u r ->
    fits a before -> time s (witness before) <= time s u -> after a (witness before) (through (charts a) before l).
  Proof.
    induction r as [|e r IH]; intros [|v l] u before; try easy. cbn [includes].
    intros Includes ([V F] & G & _ & Rest) Fits Before. destruct (Z.eqb_spec (witness e) v) as [<-|].
    - destruct Fits as (On & Early & _). pose proof (time_range s Valid _ V) as Range.
      assert (Way := walk s Valid a _ _ On V F ltac:(lra)). cbn [through]. apply link_sound.
      set (times := {| earliest := _; latest := _; holes := _ |}).
      assert (A : allows times (time s (witness e))) by (repeat split; cbn; trivial; push_IZR; lra).
      refine (conj (conj V F) (conj Way (conj A _))).
      apply (IH l (witness e)); trivial; [split; [now right | exact A] | cbn; lra].
    - apply (IH _ (witness e)); trivial. lra.
  Qed.
End Meaning.
